using System.Text;
using System.Text.RegularExpressions;
using PhqBot.Common;
using PhqBot.Core.Content;
using PhqBot.Edges.Files;

namespace PhqBot.Tests.Files;

public class FileScorerTests
{
    private const string Header = "id,phq1,phq2,phq3,phq4,phq5,phq6,phq7,phq8,phq9\n";

    private static FileScorer Scorer(string instrument = "phq-9") =>
        new(Catalog.BuiltIn, Catalog.BuiltIn.Instrument(instrument), TextWriter.Null);

    private static string Output(FileScorer scorer, string file)
    {
        using var output = new MemoryStream();
        scorer.Run(new MemoryStream(Encoding.UTF8.GetBytes(file)), output);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private static string Refusal(string file)
    {
        using var output = new MemoryStream();
        var refusal = Assert.Throws<UserException>(() =>
            Scorer().Run(new MemoryStream(Encoding.UTF8.GetBytes(file)), output)
        );
        Assert.Equal(0, output.Length);
        return refusal.Message;
    }

    [Theory]
    [InlineData("phq-9", "0,0,0,0,0,0,0,0,0", "0,minimal,0,none,false")]
    [InlineData("phq-9", "2,2,2,2,0,0,0,0,1", "9,mild,0,major,true")]
    [InlineData("phq-9", "2,2,0,0,0,0,0,0,", "5,mild,1,other,")]
    [InlineData("phq-9", "0,0,0,0,0,0,0,0,0/2", "0,minimal,1,none,true")]
    [InlineData("phq-9", "0,0,0,0,0,0,0,0,0/1", "1,minimal,0,none,true")]
    [InlineData("phq-9", ",,,0,0,0,0,0,3", ",,3,,true")]
    [InlineData("phq-8", "3,3,3,3,3,3,3,0,3", "21,severe,0,major,")]
    [InlineData("phq-2", "1,2,0,0,0,0,0,0,0", "3,positive,0,,")]
    public void Five_columns_are_added(string instrument, string answers, string added) =>
        Assert.Equal(
            $"{Header.Trim()},total,severity,missing,provisional,safety_flag\nA,{answers},{added}\n",
            Output(Scorer(instrument), $"PHQ-9,March\n\n{Header}A,{answers}\n")
        );

    [Fact]
    public void A_column_with_an_added_name_is_kept_under_another() =>
        Assert.Equal(
            "phq1,phq2,total_original,total,severity,missing,provisional,safety_flag\n0,1,'=A2+B2,1,negative,0,,\n",
            Output(Scorer("phq-2"), "phq1,phq2,total\n0,1,=A2+B2")
        );

    [Fact]
    public void Bad_cells_stop_all_output_but_hide_no_risk()
    {
        var message = Refusal(Header + "A,0,0,0,0,0,0,0,0,2\n\nB,0,7,0,0,0,0,0,2-Jan,0\n");
        Assert.Contains("Row 4, column C (\"phq2\"): \"7\" is outside 0-3.", message);
        Assert.Contains("Row 4, column I (\"phq8\"): \"2-Jan\" is a date", message);
        Assert.Contains("safety item is above 0 in row 2.", message);
    }

    [Fact]
    public void A_row_of_sums_is_not_scored() =>
        Assert.StartsWith("Row 3, column A", Refusal(Header + "A,0,1,0,0,0,0,0,0,0\nTotal,0,1,0,0,0,0,0,0,0\n"));

    [Fact]
    public void A_row_of_answers_is_not_taken_for_the_header() =>
        Assert.StartsWith(
            "No header row",
            Assert.Throws<UserException>(() => Output(Scorer("phq-2"), "a,b\n3,3\n1,2\n0,0\n")).Message
        );

    [Fact]
    public void Leaving_out_an_unlabelled_question_is_said()
    {
        using var messages = new StringWriter();
        Assert.EndsWith(
            "0,1,3,1,negative,0,,\n",
            Output(Scorer("phq-2") with { Messages = messages }, "Q1,Q2,Q3\n0,1,3\n")
        );
        Assert.StartsWith("\"Q3\" was not counted", messages.ToString());
    }

    [Fact]
    public void A_file_that_seems_coded_from_one_waits_for_the_user()
    {
        var withFour = Header + "A,1,1,2,4,1,1,1,1,1\n";
        Assert.Contains("coded 1-4: no answer is 0, and there is a 4 (Row 2, column E", Refusal(withFour));
        Assert.EndsWith("4,minimal,0,none,false\n", Output(Scorer() with { CodedFrom = 1 }, withFour));

        var withoutZero = Header + string.Concat(Enumerable.Repeat("A,1,1,2,1,1,1,1,1,1\n", 10));
        Assert.Contains("coded 1-4", Refusal(withoutZero));
        Assert.EndsWith("10,moderate,0,none,true\n", Output(Scorer() with { CodedFrom = 0 }, withoutZero));
    }

    [Fact]
    public void The_summary_matches_the_formulas()
    {
        // Item variances 5/3 and 2, total variance 7: alpha is 2 x (1 - 11/21).
        var summary = Output(
            Scorer("phq-2") with
            {
                SummaryOnly = true,
                MissingCodes = ["9"],
            },
            "phq1,phq2\n0,0\n1,0\n2,1\n3,3\n9,1\n"
        );
        Assert.Equal(
            "PHQ-2: 5 rows, 1 with too many items missing for a total With a total Complete n 4 4 Mean 2.50 2.50 SD 2.65 2.65 Cronbach's alpha - 0.952 negative 2 2 positive 2 2",
            Regex.Replace(summary, @"\s+", " ").Trim()
        );
    }
}
