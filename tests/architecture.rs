//! The shape of `src/`, as `docs/architecture.md` draws it: which layer may use which, and no circles.
//!
//! The test reads the source. An import counts for the module that defines the item, whichever re-export it goes by.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::{self, Visit};

/// Each layer with all the others that it may use.
const LAYERS: [(&str, &[&str]); 10] = [
    ("base", &[]),
    ("layout", &["base"]),
    ("railway", &["base", "layout"]),
    ("simulation", &["base", "layout", "railway"]),
    ("safety", &["base", "layout", "railway", "simulation"]),
    ("shift", &["base", "layout", "railway", "simulation"]),
    ("training", &["base", "layout", "railway", "simulation", "shift"]),
    ("views", &["base", "layout", "railway", "simulation", "shift", "training"]),
    ("app", &["base", "layout", "railway", "simulation", "safety", "shift", "training", "views"]),
    ("cli", &["base", "layout", "railway", "simulation", "safety", "shift", "training", "app"]),
];

/// Imports that the layers would allow, each with the reason why it must not be.
const KEPT_APART: [(&str, &str, &str); 3] = [
    ("railway::interlocking", "railway::field", "the interlocking sees track circuits, never trains"),
    ("railway::field", "railway::interlocking", "a driver sees signals, never routes"),
    ("safety::monitor", "railway::interlocking", "the monitor shares no check with what it judges"),
];

/// The crates that need a screen, and the layers that may use them.
const WINDOW_CRATES: [&str; 4] = ["egui", "eframe", "rfd", "maudio"];
const WINDOW_LAYERS: [&str; 2] = ["views", "app"];

/// The names from the crate's root down to a module or an item.
type ItemPath = Vec<String>;

/// What one module's source says, without its tests.
#[derive(Default)]
struct Module {
    children: BTreeSet<String>,
    defined: BTreeSet<String>,
    /// Each name that a `use` brings in, with the path as it is written.
    imported: BTreeMap<String, ItemPath>,
    /// The paths before a `::*`.
    globs: Vec<ItemPath>,
    /// Every path in the source, in `use` lines and elsewhere.
    mentioned: BTreeSet<ItemPath>,
}

impl Module {
    /// Whether the name comes from this module or from one within it.
    fn owns(&self, name: &str) -> bool {
        let is_re_export = self.imported.get(name).is_some_and(|origin| self.children.contains(&origin[0]));
        is_re_export || self.defined.contains(name)
    }

    fn names_an_apparatus(&self) -> bool {
        let is_variant = |path: &ItemPath| matches!(&path[..], [.., owner, _] if owner == "Apparatus");
        self.mentioned.iter().any(is_variant)
    }

    fn note_use(&mut self, mut path: ItemPath, tree: &syn::UseTree) {
        let (item, local_name) = match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.note_use(path, &step.tree);
            }
            syn::UseTree::Group(group) => {
                for branch in &group.items {
                    self.note_use(path.clone(), branch);
                }
                return;
            }
            syn::UseTree::Glob(_) => {
                self.globs.push(path.clone());
                self.mentioned.insert(path);
                return;
            }
            syn::UseTree::Name(leaf) => (&leaf.ident, None),
            syn::UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
        };
        if item != "self" {
            path.push(item.to_string());
        }
        let local_name = local_name.or_else(|| path.last().cloned()).unwrap_or_default();
        self.imported.insert(local_name, path.clone());
        self.mentioned.insert(path);
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &syn::Item) {
        let name = match item {
            syn::Item::Mod(module) if is_test_only(&module.attrs) => return,
            syn::Item::Mod(module) if module.content.is_none() => {
                self.children.insert(module.ident.to_string());
                return;
            }
            syn::Item::Use(import) => return self.note_use(Vec::new(), &import.tree),
            syn::Item::Const(item) => Some(&item.ident),
            syn::Item::Enum(item) => Some(&item.ident),
            syn::Item::Fn(item) => Some(&item.sig.ident),
            syn::Item::Static(item) => Some(&item.ident),
            syn::Item::Struct(item) => Some(&item.ident),
            syn::Item::Trait(item) => Some(&item.ident),
            syn::Item::Type(item) => Some(&item.ident),
            _ => None,
        };
        self.defined.extend(name.map(ToString::to_string));
        visit::visit_item(self, item);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.mentioned.insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    /// `pub(in crate::app)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn is_test_only(attributes: &[syn::Attribute]) -> bool {
    let mut conditions = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    conditions.any(|list| {
        let condition = list.tokens.to_string();
        list.path.is_ident("cfg") && (condition == "test" || condition.starts_with("all (test"))
    })
}

/// Every module of a crate.
struct Crate(BTreeMap<ItemPath, Module>);

impl Crate {
    /// Follows the `mod` lines from the root. `source_of` gives the text of a module.
    fn parse(source_of: impl Fn(&[String]) -> String) -> Self {
        let mut modules = BTreeMap::new();
        let mut unread = vec![ItemPath::new()];
        while let Some(path) = unread.pop() {
            let mut module = Module::default();
            module.visit_file(&syn::parse_file(&source_of(&path)).expect("the source parses"));
            unread.extend(module.children.iter().map(|child| joined(&path, std::slice::from_ref(child))));
            modules.insert(path, module);
        }
        Self(modules)
    }

    fn of_this_project() -> Self {
        Self::parse(|module| {
            let stem = Path::new("src").join(module.join("/"));
            let files = [stem.with_extension("rs"), stem.join("mod.rs"), stem.join("lib.rs")];
            files.iter().find_map(|file| fs::read_to_string(file).ok()).expect("the module has a file")
        })
    }

    /// The module that defines what `path` means in the module `from`. None for an item of another crate.
    fn resolve(&self, from: &[String], path: &[String]) -> Option<ItemPath> {
        let Some((first, rest)) = path.split_first() else { return Some(from.to_vec()) };
        let module = &self.0[from];
        match first.as_str() {
            "crate" => self.enter(&[], rest),
            "self" => self.enter(from, rest),
            "super" => self.enter(&from[..from.len() - 1], rest),
            _ if module.children.contains(first) => self.enter(&joined(from, &path[..1]), rest),
            _ if module.defined.contains(first) => Some(from.to_vec()),
            _ => match module.imported.get(first) {
                Some(origin) if origin[0] != *first => self.resolve(from, &joined(origin, rest)),
                Some(_) => None,
                None => self.resolve_by_glob(from, path),
            },
        }
    }

    /// Goes on with `rest` in a module that a path has led to. A name that is not found there comes from a macro.
    fn enter(&self, module: &[String], rest: &[String]) -> Option<ItemPath> {
        self.resolve(module, rest).or_else(|| Some(module.to_vec()))
    }

    /// Looks among the re-exports of a module's children, as in `pub use child::*`.
    fn resolve_by_glob(&self, from: &[String], path: &[String]) -> Option<ItemPath> {
        let children = self.0[from].globs.iter().map(|glob| joined(from, glob));
        let mut owners = children.filter(|child| self.0.get(child).is_some_and(|module| module.owns(&path[0])));
        self.resolve(&owners.next()?, path)
    }

    /// Each pair of a module and another one that it uses.
    fn imports(&self) -> BTreeSet<(ItemPath, ItemPath)> {
        let mut imports = BTreeSet::new();
        for (user, module) in &self.0 {
            let used = module.mentioned.iter().filter_map(|path| self.resolve(user, path));
            imports.extend(used.filter(|used| used != user).map(|used| (user.clone(), used)));
        }
        imports
    }

    /// The imports that [`LAYERS`] and [`KEPT_APART`] do not allow.
    fn forbidden_imports(&self) -> Vec<String> {
        let mut forbidden = Vec::new();
        for (user, used) in self.imports() {
            let Some(own_layer) = user.first() else { continue };
            let Some(used_layer) = used.first() else { continue };
            let import = format!("{} uses {}", user.join("::"), used.join("::"));
            let allowed = LAYERS.iter().find(|(layer, _)| layer == own_layer).map_or(&[][..], |(_, allowed)| allowed);
            if own_layer != used_layer && !allowed.contains(&used_layer.as_str()) {
                forbidden.push(format!("{import}, but {own_layer} may use only {allowed:?}"));
            }
            for (first, second, reason) in KEPT_APART {
                if lies_in(&user, first) && lies_in(&used, second) {
                    forbidden.push(format!("{import}, but {reason}"));
                }
            }
        }
        forbidden
    }

    /// The imports that are part of a circle among the modules of one folder, each taken with all that lies in it.
    ///
    /// A module may use what its parent defines: that is how one type's methods are spread over files.
    fn circular_imports(&self) -> Vec<String> {
        let mut between_siblings = BTreeMap::new();
        for (user, used) in self.imports() {
            let shared = user.iter().zip(&used).take_while(|(own, other)| own == other).count();
            let Some(from) = user.get(..=shared) else { continue };
            let Some(to) = used.get(..=shared) else { continue };
            let import = format!("{} uses {}", user.join("::"), used.join("::"));
            between_siblings.insert((from.to_vec(), to.to_vec()), import);
        }
        let arrows: Vec<_> = between_siblings.keys().cloned().collect();
        let circular = between_siblings.into_iter().filter(|((from, to), _)| reachable(&arrows, to).contains(from));
        circular.map(|(_, import)| import).collect()
    }
}

/// Every module that the arrows lead to from `start`.
fn reachable<'a>(arrows: &'a [(ItemPath, ItemPath)], start: &ItemPath) -> BTreeSet<&'a ItemPath> {
    let mut reached = BTreeSet::new();
    let mut unvisited = vec![start];
    while let Some(module) = unvisited.pop() {
        for (_, next) in arrows.iter().filter(|(from, _)| from == module) {
            if reached.insert(next) {
                unvisited.push(next);
            }
        }
    }
    reached
}

fn joined(first: &[String], second: &[String]) -> ItemPath {
    [first, second].concat()
}

fn lies_in(module: &[String], ancestor: &str) -> bool {
    let ancestor: ItemPath = ancestor.split("::").map(String::from).collect();
    module.starts_with(&ancestor)
}

#[test]
fn every_layer_uses_only_those_below_it() {
    let forbidden = Crate::of_this_project().forbidden_imports();
    assert!(forbidden.is_empty(), "\n{}", forbidden.join("\n"));
}

#[test]
fn no_modules_import_each_other() {
    let circular = Crate::of_this_project().circular_imports();
    assert!(circular.is_empty(), "\n{}", circular.join("\n"));
}

#[test]
fn only_the_window_uses_the_crates_of_the_window() {
    for (path, module) in Crate::of_this_project().0 {
        let uses_one = module.mentioned.iter().any(|mentioned| WINDOW_CRATES.contains(&mentioned[0].as_str()));
        assert!(!uses_one || WINDOW_LAYERS.iter().any(|layer| lies_in(&path, layer)), "{}", path.join("::"));
    }
}

#[test]
fn each_layer_tells_desk_from_frame_in_one_module() {
    let project = Crate::of_this_project();
    let mut scattered = Vec::new();
    for (layer, _) in LAYERS {
        let askers = project.0.iter().filter(|(path, module)| lies_in(path, layer) && module.names_an_apparatus());
        let askers: Vec<String> = askers.map(|(path, _)| path.join("::")).collect();
        // The interlocking and the field are kept apart, so each of them has to ask for itself.
        let most = if layer == "railway" { 2 } else { 1 };
        if askers.len() > most {
            scattered.extend(askers);
        }
    }
    assert!(scattered.is_empty(), "these all match on `Apparatus`: {scattered:#?}");
}

#[test]
fn a_forbidden_import_and_a_circle_are_found_behind_re_exports() {
    let sample = Crate::parse(|module| {
        let source = match module.join("::").as_str() {
            "" => "mod base; mod layout; pub use layout::Station;",
            "base" => "fn load() { crate::Station::load(); }",
            "layout" => "mod keys; mod station; mod track; pub use station::*; pub use track::Node;",
            "layout::station" => "use super::{Node, keys}; pub struct Station;",
            "layout::track" => "use super::Station as Whole; pub struct Node;",
            _ => "#[cfg(test)] mod tests { use crate::layout::Station; }",
        };
        source.to_owned()
    });
    assert_eq!(sample.forbidden_imports(), ["base uses layout::station, but base may use only []"]);
    assert_eq!(sample.circular_imports(), ["layout::station uses layout::track", "layout::track uses layout::station"]);
}
