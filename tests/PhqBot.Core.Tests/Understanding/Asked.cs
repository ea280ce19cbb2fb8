using System.Globalization;
using PhqBot.Core.Content;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

/// <summary>Questions by the short names that the reading tests use: phq9 is the PHQ-9's ninth item.</summary>
internal static class Asked
{
    public static Reader Reader { get; } = new(Catalog.BuiltIn);

    public static string[] EveryKind { get; } = ["phq2", "phq9", "gad2", "difficulty", "yes-no", "right-now", "none"];

    public static Reading Read(string question, string reply, string language = "en") =>
        Reader.Read(reply, Question(question), language);

    public static Question Question(string name) =>
        name switch
        {
            "none" => new Question.None(),
            "yes-no" => new Question.YesNo(),
            "right-now" => new Question.RightNow(),
            "difficulty" => new Question.Difficulty(Catalog.BuiltIn.Instrument("phq-9")),
            _ => new Question.Item(
                Catalog.BuiltIn.Instrument(name[0] == 'p' ? "phq-9" : "gad-7"),
                int.Parse(name[3..], CultureInfo.InvariantCulture) - 1
            ),
        };
}
