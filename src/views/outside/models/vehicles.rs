//! The engines, coaches and wagons of the Swiss Federal Railways in 1969. Each faces east.

use egui::{Color32, vec2};

use crate::views::outside::light::rgb;
use crate::views::outside::pen::{Pen, shade};

const GREEN: Color32 = rgb(0x27603f);
const RED: Color32 = rgb(0xb3262c);
const BROWN: Color32 = rgb(0x8a4a32);
const SILVER: Color32 = rgb(0xc9cdd0);
const ROOF: Color32 = rgb(0xaeb3b8);
const FRAME: Color32 = rgb(0x2b2d30);
const IRON: Color32 = rgb(0x4b4e52);
const FIRST_CLASS: Color32 = rgb(0xf0cf55);
const WHITE_LIGHT: Color32 = rgb(0xfff3c4);
const RED_LIGHT: Color32 = rgb(0xff3b2a);

// Heights above the rail, in metres. They are a little greater than in life, as on a toy.
const FLOOR: f32 = 1.05;
const WINDOWS: [f32; 2] = [2.65, 3.75];
const EAVES: f32 = 4.2;
pub const VEHICLE_HEIGHT: f32 = 4.9;
pub const WIRE_HEIGHT: f32 = 7.0;
/// From the buffers to the body.
const BUFFER: f32 = 0.4;
/// From the end of a coach to the middle of its door.
pub const DOOR_INSET: f32 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Vehicle {
    /// The Re 4/4 II.
    ExpressEngine,
    /// The Ae 6/6.
    HeavyEngine,
    /// The Ce 6/8 II.
    Crocodile,
    /// The Ee 3/3.
    Shunter,
    /// The RBe 4/4.
    Railcar,
    DrivingTrailer,
    FirstClass,
    SecondClass,
    DiningCar,
    LuggageVan,
    CoveredWagon,
    SlidingWallWagon,
    CoalWagon,
    TankWagon,
    TimberWagon,
}

impl Vehicle {
    /// Over the buffers, in metres.
    pub fn length(self) -> f32 {
        match self {
            Self::ExpressEngine => 15.4,
            Self::HeavyEngine | Self::LuggageVan => 18.4,
            Self::Crocodile => 19.5,
            Self::Shunter => 9.8,
            Self::Railcar | Self::DrivingTrailer | Self::FirstClass | Self::SecondClass | Self::DiningCar => 23.7,
            Self::CoveredWagon | Self::CoalWagon | Self::TankWagon => 11.0,
            Self::SlidingWallWagon | Self::TimberWagon => 13.5,
        }
    }

    pub fn takes_passengers(self) -> bool {
        matches!(self, Self::Railcar | Self::DrivingTrailer | Self::FirstClass | Self::SecondClass)
    }

    pub fn draw(self, pen: &mut Pen, has_open_doors: bool) {
        let end = self.length() / 2.0 - BUFFER;
        pen.block([-end, end], [-0.5, 0.5], Color32::from_black_alpha(70));
        pen.block([-end - BUFFER, end + BUFFER], [FLOOR - 0.05, FLOOR + 0.3], FRAME);
        match self {
            Self::ExpressEngine => engine(pen, end, 2),
            Self::HeavyEngine => engine(pen, end, 3),
            Self::Crocodile => crocodile(pen, end),
            Self::Shunter => shunter(pen, end),
            Self::Railcar | Self::DrivingTrailer | Self::FirstClass | Self::SecondClass | Self::DiningCar => {
                coach(pen, self, end, has_open_doors);
            }
            Self::LuggageVan => luggage_van(pen, end),
            Self::CoveredWagon => covered_wagon(pen, end, BROWN),
            Self::SlidingWallWagon => covered_wagon(pen, end, rgb(0x9ba1a6)),
            Self::CoalWagon => coal_wagon(pen, end),
            Self::TankWagon => tank_wagon(pen, end),
            Self::TimberWagon => timber_wagon(pen, end),
        }
    }
}

/// The white lamps at the head of a train, with their beam at night.
pub fn head_lamps(pen: &mut Pen) {
    let darkness = pen.look.light.darkness();
    if darkness > 0.0 {
        pen.glow((7.0, -0.6), vec2(11.0, 2.4), WHITE_LIGHT, 0.55 * darkness);
    }
    pen.lamp((-0.45, -1.85), 0.27, Some(WHITE_LIGHT));
    pen.lamp((-0.95, -4.15), 0.2, Some(WHITE_LIGHT));
}

pub fn tail_lamp(pen: &mut Pen) {
    pen.lamp((-0.3, -1.9), 0.28, Some(RED_LIGHT));
}

fn wheel(pen: &mut Pen, x: f32, radius: f32) {
    pen.disc((x, -radius), radius, rgb(0x1a1b1d));
    pen.disc((x, -radius), radius * 0.36, rgb(0x85898d));
}

fn bogies(pen: &mut Pen, from_middle: f32, axles: u8) {
    const WHEELBASE: f32 = 2.1;
    let reach = f32::from(axles - 1) * WHEELBASE / 2.0;
    for middle in [-from_middle, from_middle] {
        pen.block([middle - reach - 0.7, middle + reach + 0.7], [0.45, FLOOR], FRAME);
        for axle in 0..axles {
            wheel(pen, middle - reach + f32::from(axle) * WHEELBASE, 0.56);
        }
    }
}

fn two_axles(pen: &mut Pen, end: f32) {
    for x in [2.1 - end, end - 2.1] {
        pen.block([x - 1.0, x + 1.0], [0.7, FLOOR], IRON);
        wheel(pen, x, 0.56);
    }
}

fn pantograph(pen: &mut Pen, x: f32, is_raised: bool) {
    let top = if is_raised { WIRE_HEIGHT } else { VEHICLE_HEIGHT + 0.45 };
    let knee = (top + VEHICLE_HEIGHT) / 2.0;
    for side in [-1.0, 1.0] {
        pen.line((x + side * 0.4, -VEHICLE_HEIGHT), (x + side * 1.25, -knee), 0.14, FRAME);
        pen.line((x + side * 1.25, -knee), (x, -top), 0.12, FRAME);
    }
    pen.line((x - 0.6, -top), (x + 0.6, -top), 0.18, FRAME);
}

/// A body from floor to roof. Each end slopes back by so many metres.
fn body(pen: &mut Pen, end: f32, [rear, front]: [f32; 2], colour: Color32) {
    let west = rear - end;
    let east = end - front;
    let roof = [
        (west, -EAVES),
        (west + 0.7, -VEHICLE_HEIGHT),
        (east - 0.7, -VEHICLE_HEIGHT),
        (east, -EAVES),
        (east, 0.2 - EAVES),
        (west, 0.2 - EAVES),
    ];
    pen.shaded_polygon(&roof, shade(ROOF, 0.35), shade(ROOF, -0.2));
    let walls = [(-end, -FLOOR), (-end, -2.5), (west, -EAVES), (east, -EAVES), (end, -2.5), (end, -FLOOR)];
    pen.shaded_polygon(&walls, shade(colour, 0.13), shade(colour, -0.22));
}

fn swiss_cross(pen: &mut Pen, x: f32, height: f32) {
    pen.block([x - 0.55, x + 0.55], [height - 0.55, height + 0.55], rgb(0xd8232a));
    pen.block([x - 0.37, x + 0.37], [height - 0.12, height + 0.12], Color32::WHITE);
    pen.block([x - 0.12, x + 0.12], [height - 0.37, height + 0.37], Color32::WHITE);
}

/// The side window of a cab at the end `x`.
fn cab_window(pen: &mut Pen, x: f32) {
    let inwards = -x.signum();
    let [low, high] = [2.85, 3.85];
    let corners = [
        (x + inwards * 0.35, -low),
        (x + inwards * 0.75, -high),
        (x + inwards * 2.1, -high),
        (x + inwards * 2.1, -low),
    ];
    pen.shaded_polygon(&corners, rgb(0xc4dbe6), rgb(0x7899aa));
}

fn engine(pen: &mut Pen, end: f32, axles: u8) {
    bogies(pen, end * 0.54, axles);
    pen.block([-1.2, 1.2], [0.4, FLOOR], IRON);
    pantograph(pen, -end * 0.55, true);
    pantograph(pen, end * 0.55, false);
    pen.block([-1.6, 1.6], [VEHICLE_HEIGHT - 0.1, VEHICLE_HEIGHT + 0.3], IRON);
    body(pen, end, [0.75, 0.75], GREEN);
    pen.block([-end, end], [FLOOR, FLOOR + 0.35], rgb(0x55595d));
    pen.block([-end, end], [2.2, 2.36], SILVER);
    cab_window(pen, -end);
    cab_window(pen, end);
    for index in 0..=axles {
        let x = (f32::from(index) - f32::from(axles) / 2.0) * 2.7;
        pen.window([x - 0.85, x + 0.85], [3.05, 3.8], false);
    }
    swiss_cross(pen, 0.0, 2.15);
}

fn coupled_wheels(pen: &mut Pen, middle: f32) {
    for axle in [-2.0, 0.0, 2.0] {
        wheel(pen, middle + axle, 0.72);
    }
    pen.line((middle - 2.1, -0.55), (middle + 2.1, -0.55), 0.2, SILVER);
}

/// The low nose of an engine, from its cab at `from` to its tip.
fn bonnet(pen: &mut Pen, from: f32, tip: f32, colour: Color32) {
    let back = (from - tip).signum();
    let corners = [(from, -1.3), (from, -3.15), (tip + back * 0.7, -2.95), (tip, -2.4), (tip, -1.3)];
    pen.shaded_polygon(&corners, shade(colour, 0.18), shade(colour, -0.2));
    for share in [0.25, 0.5, 0.75] {
        let x = egui::lerp(from..=tip, share);
        pen.block([x - 0.4, x + 0.4], [1.8, 2.55], shade(colour, -0.4));
    }
}

fn crocodile(pen: &mut Pen, end: f32) {
    let colour = rgb(0x6b4630);
    for side in [-1.0, 1.0] {
        bonnet(pen, side * 3.0, side * end, colour);
        coupled_wheels(pen, side * 5.2);
        pantograph(pen, side * 1.7, true);
    }
    body(pen, 3.3, [0.15, 0.15], colour);
    for x in [-2.2, -0.75, 0.75, 2.2] {
        pen.window([x - 0.45, x + 0.45], [2.9, 3.8], x.abs() > 1.0);
    }
}

fn shunter(pen: &mut Pen, end: f32) {
    let colour = rgb(0x9a3b28);
    bonnet(pen, -1.2, -end, colour);
    bonnet(pen, 1.2, end, colour);
    pantograph(pen, 0.0, true);
    body(pen, 1.6, [0.1, 0.1], colour);
    pen.window([-1.1, -0.1], [2.9, 3.8], true);
    pen.window([0.1, 1.1], [2.9, 3.8], true);
    coupled_wheels(pen, 0.0);
}

fn coach(pen: &mut Pen, kind: Vehicle, end: f32, has_open_doors: bool) {
    let has_cab = matches!(kind, Vehicle::Railcar | Vehicle::DrivingTrailer);
    bogies(pen, end - 3.3, 2);
    pen.block([-2.6, 1.4], [0.5, FLOOR], IRON);
    pen.block([-end - BUFFER, if has_cab { 0.0 } else { end + BUFFER }], [1.4, 3.9], FRAME);
    if matches!(kind, Vehicle::Railcar | Vehicle::DiningCar) {
        pantograph(pen, 3.5 - end, kind == Vehicle::Railcar);
    }
    body(pen, end, [0.0, if has_cab { 0.6 } else { 0.0 }], if kind == Vehicle::DiningCar { RED } else { GREEN });

    let windows: u8 = if kind == Vehicle::SecondClass { 9 } else { 7 };
    let saloon_end = if has_cab { end - 4.6 } else { end - 3.0 };
    let bay = (saloon_end - (3.0 - end)) / f32::from(windows);
    for index in 0..windows {
        let x = 3.0 - end + (f32::from(index) + 0.5) * bay;
        pen.window([x - bay * 0.35, x + bay * 0.35], WINDOWS, true);
    }
    match kind {
        Vehicle::FirstClass => pen.block([3.0 - end, end - 3.0], [3.92, 4.1], FIRST_CLASS),
        Vehicle::DiningCar => pen.block([-2.6, 2.6], [1.85, 2.1], FIRST_CLASS),
        Vehicle::Railcar => swiss_cross(pen, -0.8, 1.85),
        _ => {}
    }
    if has_cab {
        cab_window(pen, end);
    }
    if kind.takes_passengers() {
        door(pen, DOOR_INSET - BUFFER - end, has_open_doors);
        door(pen, saloon_end + 3.0 - DOOR_INSET + BUFFER, has_open_doors);
    }
}

fn door(pen: &mut Pen, x: f32, is_open: bool) {
    pen.block([x - 0.72, x + 0.72], [FLOOR - 0.15, 3.9], SILVER);
    if !is_open {
        pen.window([x - 0.42, x + 0.42], [2.6, 3.65], true);
    } else if pen.look.light.has_lamps_lit() {
        pen.window([x - 0.55, x + 0.55], [FLOOR, 3.75], true);
    } else {
        pen.block([x - 0.55, x + 0.55], [FLOOR, 3.75], rgb(0x2a2320));
    }
}

fn luggage_van(pen: &mut Pen, end: f32) {
    bogies(pen, end - 3.0, 2);
    body(pen, end, [0.0, 0.0], GREEN);
    for side in [-1.0, 1.0] {
        pen.block([side * 2.2, side * 4.6], [1.3, 3.9], shade(GREEN, -0.35));
        pen.window([side * 6.8 - 0.5, side * 6.8 + 0.5], WINDOWS, side > 0.0);
    }
    pen.window([-0.6, 0.6], WINDOWS, false);
}

/// The upright ribs of a wagon's side.
fn ribs(pen: &mut Pen, end: f32, top: f32, colour: Color32) {
    for share in [-0.97, -0.62, -0.26, 0.26, 0.62, 0.97] {
        pen.block([share * end - 0.09, share * end + 0.09], [FLOOR + 0.2, top], colour);
    }
}

fn covered_wagon(pen: &mut Pen, end: f32, colour: Color32) {
    two_axles(pen, end);
    body(pen, end, [0.0, 0.0], colour);
    let dark = shade(colour, -0.35);
    ribs(pen, end, EAVES, dark);
    pen.line((-0.26 * end, -1.3), (0.26 * end, -4.0), 0.14, dark);
    pen.line((0.26 * end, -1.3), (-0.26 * end, -4.0), 0.14, dark);
    pen.block([-0.88 * end, -0.7 * end], [1.7, 2.3], shade(colour, 0.6));
}

fn coal_wagon(pen: &mut Pen, end: f32) {
    let colour = rgb(0x74452f);
    two_axles(pen, end);
    for x in [-2.5, 0.1, 2.5] {
        pen.oval((x, -3.0), vec2(2.3, 0.85), rgb(0x44464b), rgb(0x17181a));
    }
    pen.rounded([-end, end], [FLOOR + 0.15, 3.1], 0.1, [shade(colour, 0.1), shade(colour, -0.2)]);
    ribs(pen, end, 3.1, shade(colour, -0.4));
}

fn tank_wagon(pen: &mut Pen, end: f32) {
    two_axles(pen, end);
    pen.block([-0.7, 0.7], [3.9, 4.75], shade(SILVER, -0.2));
    pen.block([1.2 - end, end - 1.2], [FLOOR, 2.0], FRAME);
    pen.rounded([0.2 - end, end - 0.2], [1.5, 4.3], 1.2, [rgb(0xf0f2f3), rgb(0x80868b)]);
    pen.block([0.3 - end, end - 0.3], [2.7, 3.05], rgb(0xe38a22));
    pen.block([-0.12, 0.12], [FLOOR, 4.3], IRON);
}

fn timber_wagon(pen: &mut Pen, end: f32) {
    let wood = rgb(0xb58950);
    two_axles(pen, end);
    pen.block([-end, end], [FLOOR, 1.55], shade(BROWN, -0.2));
    for (low, short_by) in [(1.55, 0.3), (2.3, 0.55), (3.05, 0.4)] {
        pen.rounded(
            [short_by - end, end - 0.8 + short_by],
            [low, low + 0.78],
            0.3,
            [shade(wood, 0.15), shade(wood, -0.35)],
        );
    }
    ribs(pen, end - 0.8, 4.1, FRAME);
}
