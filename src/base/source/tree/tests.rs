//! A tree prints as it was read, and a change to it touches nothing else.

use super::{Node, Tree};

fn changed(text: &str, change: impl FnOnce(&mut Node)) -> String {
    let mut tree = Tree::parse(text).expect("it is RON");
    change(&mut tree.root);
    tree.to_string()
}

#[test]
fn odd_spellings_print_as_they_were_read() {
    let text = "#![enable(implicit_some)]\n/* a /* b */ */ Layout ( r#name /*c*/ : r#\"x,)\"# , // d\n\tn:-1.5e3,s:Some([ ]) // e\n) // f";
    let tree = Tree::parse(text).expect("it is RON");
    assert_eq!(tree.to_string(), text);
    assert_eq!(tree.root.field("name").and_then(Node::string).as_deref(), Some("x,)"));
    assert_eq!(tree.root.field("n").and_then(Node::number), Some(-1500.0));
    assert_eq!(Node::word("0x10").number(), Some(16.0));
    for broken in ["", "(a: 1", "[1 2)", "[,]", "(a:)", "() ()", &"[".repeat(100_000)] {
        assert_eq!(Tree::parse(broken), None);
    }
}

#[test]
fn a_new_entry_looks_like_its_neighbours() {
    let push = |text| changed(text, |list| list.push(Node::word(9)));
    assert_eq!(push("[]"), "[9]");
    assert_eq!(push("[1, 2]"), "[1, 2, 9]");
    assert_eq!(push("[\n\t1, // one\n]"), "[\n\t1, // one\n\t9,\n]");
    assert_eq!(push("[\n  1, 2,\n]"), "[\n  1, 2, 9,\n]");
    assert_eq!(push("[1 // one\n]"), "[1, // one\n 9\n]");
    let set = |record: &mut Node| record.set_field("b", Node::text("\"\n"), &["a", "b", "c"]);
    assert_eq!(changed("(a: 1, c: 3)", set), r#"(a: 1, b: "\"\n", c: 3)"#);
}

#[test]
fn removing_an_entry_leaves_the_comments_of_the_others() {
    let remove = |text, index| changed(text, |list| list.remove_with_remark(index));
    assert_eq!(remove("[1, 2, 3]", 0), "[2, 3]");
    assert_eq!(remove("[1, 2, 3]", 2), "[1, 2]");
    assert_eq!(remove("[\n  // heading\n  1, // one\n  2,\n]", 0), "[\n  // heading\n  2,\n]");
    assert_eq!(remove("[\n  1, 2, // both\n]", 1), "[\n  1, // both\n]");
    assert_eq!(remove("[\n  // heading\n  1]", 0), "[\n  // heading\n  ]");
    assert_eq!(remove("[\n  1,\n]", 0), "[]");
}

#[test]
fn any_string_reads_back() {
    let text = "a \"b\" \\ \n\r\t\0 ü\u{a0}'";
    assert_eq!(Node::text(text).string().as_deref(), Some(text));
}
