//! The drill that sets a route.

use crate::layout::{Apparatus, KeyId, Layout, RouteId};

/// What `set_by` keys in where a route needs a train number.
const ANY_NUMBER: &str = "100";
/// Z 9/69 §22.3
const DETOUR_SECONDS: u32 = 4;

/// The drill that sets a route on an idle station.
pub(crate) fn set_by(layout: &Layout, id: RouteId) -> Vec<String> {
    if layout.apparatus == Apparatus::Frame {
        return layout.drill_for(id);
    }
    let route = &layout.routes[id];
    let keys = layout.key_names(route);
    let press = format!("press {}", keys.join(" "));
    let Some(signal) = route.signal() else {
        let hold = |key: &KeyId| {
            let name = layout.name_of(*key);
            [format!("hold {name}"), format!("wait {DETOUR_SECONDS}"), format!("release {name}")]
        };
        return match (&layout.detour_keys(id)[..], &keys[..]) {
            (via @ [_, ..], [start, end]) => {
                let detour = [format!("hold {start}")].into_iter().chain(via.iter().flat_map(hold));
                detour.chain([format!("press {end}"), format!("release {start}")]).collect()
            }
            _ => vec![press],
        };
    };
    let mut drill = Vec::new();
    if !route.preferred {
        drill.extend(route.legs.iter().flat_map(|leg| set_by(layout, *leg)));
    } else if layout.signals[signal].needs_number {
        drill.push(format!("number {ANY_NUMBER} {}", layout.name_of(route.approach)));
    }
    drill.push(press);
    drill
}
