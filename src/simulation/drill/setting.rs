//! The drill that sets a given route, for route tables and for the search for unsafe states.

use crate::layout::{Layout, RouteId, SignalId};
use crate::simulation::practices::{Practices, SettingMethod};

/// What is keyed in where a route can be set only with a train number.
const ANY_TRAIN_NUMBER: &str = "100";
/// Z 9/69 §22.3: how long a points key is held to pick a detour.
const DETOUR_SECONDS: u32 = 4;

/// The lines of a drill that sets a route on an idle station.
pub(crate) fn drill_that_sets(layout: &Layout, id: RouteId) -> Vec<String> {
    match Practices::of(layout).setting_method {
        SettingMethod::ByLevers => layout.drill_to_set(id),
        SettingMethod::ByKeys => match layout.routes[id].start_signal() {
            Some(signal) => set_train_route(layout, id, signal),
            None => set_shunting_route(layout, id),
        },
    }
}

/// A train route that is not the preferred one is first laid out by its shunting routes.
fn set_train_route(layout: &Layout, id: RouteId, signal: SignalId) -> Vec<String> {
    let route = &layout.routes[id];
    let mut drill = Vec::new();
    if !route.is_preferred {
        for &leg in &route.legs {
            drill.extend(drill_that_sets(layout, leg));
        }
    } else if layout.signals[signal].needs_number {
        drill.push(format!("number {ANY_TRAIN_NUMBER} {}", layout.name_of(route.approach)));
    }
    drill.push(press(&layout.key_names(route)));
    drill
}

/// For a detour the start key stays down while the key of each set of points on the way is held in turn.
fn set_shunting_route(layout: &Layout, id: RouteId) -> Vec<String> {
    let keys = layout.key_names(&layout.routes[id]);
    let detour_keys = layout.detour_keys(id);
    let [start, end] = keys.as_slice() else { return vec![press(&keys)] };
    if detour_keys.is_empty() {
        return vec![press(&keys)];
    }

    let mut drill = vec![format!("hold {start}")];
    for key in detour_keys {
        let name = layout.name_of(key);
        drill.push(format!("hold {name}"));
        drill.push(format!("wait {DETOUR_SECONDS}"));
        drill.push(format!("release {name}"));
    }
    drill.push(format!("press {end}"));
    drill.push(format!("release {start}"));
    drill
}

fn press(keys: &[&str]) -> String {
    format!("press {}", keys.join(" "))
}
