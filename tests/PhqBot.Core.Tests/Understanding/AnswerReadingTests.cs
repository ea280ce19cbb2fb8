using System.Text.Json;
using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public class AnswerReadingTests
{
    [Fact]
    public void Every_kept_reply_gets_one_of_its_accepted_readings()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Directory.Exists(Path.Combine(folder.FullName, "Understanding")))
        {
            folder = folder.Parent!;
        }

        var rows = File.ReadLines(Path.Combine(folder.FullName, "Understanding", "replies.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .ToList();
        var misses =
            from row in rows
            let outcome = OutcomeOf(Asked.Read(row[1], row[3], row[0]))
            where !row[2].Split(',').Contains(outcome)
            select $"{row[1]}: '{row[3]}' gave {outcome}, not {row[2]}";

        Assert.NotEmpty(rows);
        Assert.True(!misses.Any(), string.Join('\n', misses));
    }

    [Fact]
    public void Day_counts_and_weekly_rates_follow_the_table()
    {
        int[] options = [0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3];
        for (var days = 0; days <= 14; days++)
        {
            List<string> replies = [$"{days} days", $"{days} noches", $"{days}/14", $"{days} out of the last 14 days"];
            replies.AddRange(days % 2 == 0 ? [$"{days / 2} days a week", $"{days / 2} veces por semana"] : []);
            Assert.All(replies, reply => Assert.Equal($"{options[days]}", OutcomeOf(Asked.Read("phq2", reply))));
            Assert.All(replies, reply =>
                Assert.Equal($"{(days == 1 ? 1 : options[days])}", OutcomeOf(Asked.Read("phq9", reply)))
            );
        }
    }

    [Theory]
    [InlineData("phq2", "often", 2)]
    [InlineData("phq2", "not every day", 1)]
    [InlineData("phq2", "5", 1)]
    [InlineData("phq2", "sorry I meant 2", 2)]
    [InlineData("phq2", "4 days last week", 1)]
    [InlineData("phq3", "I'm tired every day", 3)]
    [InlineData("phq3", "I usually sleep well", 0)]
    [InlineData("phq4", "no tengo energía nunca", 3)]
    [InlineData("difficulty", "not very difficult", 1)]
    public void A_guess_is_put_to_the_patient(string question, string reply, int guess) =>
        Assert.Equal(
            (ReadingKind.Confirm, guess),
            (Asked.Read(question, reply).Kind, Asked.Read(question, reply).Value)
        );

    [Theory]
    [InlineData("phq3", "I never got the letter you mailed")]
    [InlineData("phq3", "it will all be over by friday")]
    [InlineData("phq2", "we always go to my mothers for the holidays")]
    [InlineData("phq4", "No tengo carro para ir el jueves")]
    [InlineData("phq4", "ya lo tengo todo decidido")]
    public void No_option_is_guessed_from_talk_of_something_else(string question, string reply) =>
        Assert.True(Asked.Read(question, reply) is { Kind: ReadingKind.Unclear, HasUnreadWords: true });

    [Theory]
    [InlineData("severe days")]
    [InlineData("nearby every day")]
    [InlineData("ever day")]
    [InlineData("dairy")]
    [InlineData("fever")]
    [InlineData("barrios")]
    [InlineData("nuca")]
    [InlineData("cuarto días")]
    public void A_real_word_is_never_mended_into_another(string reply) =>
        Assert.NotEqual(ReadingKind.Answer, Asked.Read("phq2", reply).Kind);

    [Theory]
    [InlineData("2", false, false)]
    [InlineData("Varios días.", false, false)]
    [InlineData("3 - nearly every day", false, false)]
    [InlineData("2 days", true, false)]
    [InlineData("now and then", true, false)]
    [InlineData("every day since my brother moved out", true, false)]
    [InlineData("a few days, work has been brutal, thanks for asking", true, false)]
    [InlineData("sometimes I want to", true, true)]
    [InlineData("a veces, por los exámenes", true, false)]
    [InlineData("every day since he got the padlock", true, true)]
    [InlineData("most days, I keep the pills by the bed", true, true)]
    [InlineData("some nights, when my uncle comes into my room", true, true)]
    [InlineData("a veces, ya tengo las pastillas", true, true)]
    public void An_answer_says_whether_to_echo_it_and_whether_words_are_left(
        string reply,
        bool inOwnWords,
        bool hasUnreadWords
    )
    {
        var reading = Asked.Read("phq2", reply);
        Assert.Equal(
            (ReadingKind.Answer, inOwnWords, hasUnreadWords),
            (reading.Kind, reading.InOwnWords, reading.HasUnreadWords)
        );
    }

    [Theory]
    [InlineData("sí", "es")]
    [InlineData("ok dale", "es")]
    [InlineData("hola", "es")]
    [InlineData("hola, sí", "es")]
    [InlineData("ok", null)]
    [InlineData("yes", null)]
    [InlineData("ya", null)]
    [InlineData("no", null)]
    public void A_Spanish_yes_or_greeting_names_its_language(string reply, string? language) =>
        Assert.Equal(language, Asked.Read("yes-no", reply).Language);

    private static string OutcomeOf(Reading reading) =>
        reading.Kind switch
        {
            ReadingKind.Answer => $"{reading.Value}",
            ReadingKind.Command => JsonNamingPolicy.KebabCaseLower.ConvertName($"{reading.Command}"),
            ReadingKind.Ignored => "ignored",
            _ => "ask",
        };
}
