using PhqBot.Common;
using PhqBot.Core.Content;
using PhqBot.Edges.Files;

namespace PhqBot.Tests.Files;

public class ItemColumnsTests
{
    private static IReadOnlyList<int> Find(string instrument, IEnumerable<string> header, string? chosen = null) =>
        new ItemColumns(Catalog.BuiltIn.Instrument(instrument), Catalog.BuiltIn, chosen).In([.. header]);

    private static IEnumerable<string> Run(string pattern, int count, int first = 1) =>
        Enumerable
            .Range(first, count)
            .Select(item =>
                pattern
                    .Replace("##", $"{item:00}", StringComparison.Ordinal)
                    .Replace("#", $"{item}", StringComparison.Ordinal)
                    .Replace('@', (char)('a' + item - 1))
            );

    [Theory]
    [InlineData(
        "phq#",
        "PHQ_##",
        "PHQ9_#",
        "PHQ-9 Q#",
        "phq9#",
        "PHQ9##",
        "phq9_item_#",
        "PHQ #",
        "phq.#",
        "bl_phq#",
        "phq#_t1",
        "phq9_#_score"
    )]
    [InlineData("phq9@", "phq_@", "phq2@", "DPQ##0", "Q#", "Item #", "Pregunta #", "#", "Q3_#", "phq#_about_@")]
    public void Usual_names_are_found_and_difficulty_is_not_counted(params string[] patterns) =>
        Assert.All(patterns, pattern =>
            Assert.Equal(Enumerable.Range(1, 9), Find("phq-9", ["id", .. Run(pattern, 10), "phq9_total"]))
        );

    [Fact]
    public void Wording_topics_and_codes_are_found_beside_every_other_instrument()
    {
        var catalog = Catalog.BuiltIn;
        Func<Core.Instruments.Item, string>[] namings =
        [
            item => item.Text.In("en"),
            item => item.Text.In("es").Replace(' ', '_'),
            item => item.Topic!,
            item => item.Code!,
            item => $"{catalog.Instrument("phq-9").Stem.In("en")} [{item.Text.In("en")}]",
            item => $"{catalog.Instrument("phq-9").Stem.In("es")} [{item.Text.In("es")}]",
        ];
        Assert.All(namings, name =>
        {
            string[] header =
            [
                .. catalog.Instrument("phq-9").Items.Concat(catalog.Instrument("gad-7").Items).Select(name),
                catalog.Instrument("phq-9").Difficulty!.Text.In("es"),
            ];
            Assert.Equal(Enumerable.Range(0, 9), Find("phq-9", header));
            Assert.Equal(Enumerable.Range(9, 7), Find("gad-7", header));
        });
    }

    [Theory]
    [InlineData("phq-9", 8, 9)]
    [InlineData("phq-8", 8, 8)]
    [InlineData("phq-2", 8, 2)]
    [InlineData("gad-7", 0, 7)]
    [InlineData("gad-2", 0, 2)]
    public void One_file_can_hold_both_families(string instrument, int first, int count) =>
        Assert.Equal(Enumerable.Range(first, count), Find(instrument, [.. Run("GAD7_#", 8), .. Run("PHQ9_#", 10)]));

    [Fact]
    public void Doubt_is_an_error_that_says_why()
    {
        Refused("no column for item 9", "phq-9", [.. Run("phq#", 8), "phq10", "phq9_total"]);
        Refused("no column for item 9", "phq-9", [.. Run("phq#_about_@", 8), "phq9_total"]);
        Refused("\"phq1_pre\" or \"phq1_post\"", "phq-9", [.. Run("phq#_pre", 9), .. Run("phq#_post", 9)]);
        Refused("\"phq9\" or \"PHQ9\"", "phq-9", [.. Run("phq#", 9), "PHQ9"]);
        Refused("\"phq0\"", "phq-8", Run("phq#", 9, first: 0));
        Refused("\"Q9\"", "gad-7", Run("Q#", 16));
        Refused("No header row", "phq-9", Run("phq15_#", 15));
        Refused("No header row", "gad-7", Run("phq#", 9));

        static void Refused(string why, string instrument, IEnumerable<string> header) =>
            Assert.Contains(why, Assert.Throws<UserException>(() => Find(instrument, header)).Message);
    }

    [Fact]
    public void The_user_can_choose()
    {
        Assert.Equal([2, 0], Find("phq-2", ["b", "x", "A"], "a, B"));
        Assert.Equal(Enumerable.Range(9, 7), Find("gad-7", Run("Q#", 16), "Q10..Q16"));
        Assert.Contains(
            "there are 8 columns",
            Assert.Throws<UserException>(() => Find("gad-7", Run("Q#", 16), "Q9..Q16")).Message
        );
        Assert.Contains("no column c", Assert.Throws<UserException>(() => Find("phq-2", ["a", "b"], "a,c")).Message);
        Assert.Contains("2 different", Assert.Throws<UserException>(() => Find("phq-2", ["a", "b"], "a,a")).Message);
    }
}
