use crate::{Format, ReadOptions};

#[test]
fn every_example_in_the_manual_reads_with_no_warning() {
    let blocks: Vec<&str> = include_str!("../../../../docs/formats.md").split("```").skip(1).step_by(2).collect();
    assert_eq!(blocks.len(), 12);
    for (kind, example) in blocks.iter().filter_map(|block| block.split_once('\n')) {
        let options = ReadOptions { format: (kind == "att").then_some(Format::Att), ..Default::default() };
        assert_eq!(super::reading(example, &options).warnings, [], "{example}");
    }
}
