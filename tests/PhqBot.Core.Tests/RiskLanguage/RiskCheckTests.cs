using System.Text.RegularExpressions;
using PhqBot.Core.Content;
using PhqBot.Core.Understanding;
using PhqBot.Core.Understanding.RiskLanguage;

namespace PhqBot.Core.Tests.RiskLanguage;

public class RiskCheckTests
{
    private static readonly RiskCheck Net = new(Catalog.BuiltIn);

    // Model-written and model-labelled. The vocabulary was tuned on them: they guard against losses and measure nothing.
    private static readonly (RiskLevel Level, string Text, Danger? Dangers)[] Cases =
    [
        .. Directory
            .GetFiles(Path.Combine(AppContext.BaseDirectory, "../../../RiskLanguage"), "cases*.tsv")
            .Order(StringComparer.Ordinal)
            .SelectMany(file => File.ReadLines(file).Skip(1))
            .Select(line => line.Split('\t'))
            .Select(cells => (Enum.Parse<RiskLevel>(cells[1], ignoreCase: true), cells[2], DangersIn(cells))),
    ];

    // An optional fourth column names the dangers: "OwnLife, Imminent".
    private static Danger? DangersIn(string[] cells) =>
        cells is [_, _, _, var names] ? Enum.Parse<Danger>(names) : null;

    private static bool NamesPanic(string text) =>
        Regex.IsMatch(text, "p[aá]nic|anxiety|nerves|ansiedad", RegexOptions.IgnoreCase);

    [Fact]
    public void Every_case_that_names_its_dangers_shows_those_and_no_others()
    {
        var named = Cases.Where(known => known.Dangers is not null).ToList();

        // An indirect sign beside another danger changes nothing, so a case need not name it.
        var wrong = named
            .Select(known => (known.Text, Expected: known.Dangers, Found: Net.Check(known.Text).Dangers))
            .Where(result => result.Found != result.Expected && result.Found != (result.Expected | Danger.Indirect));

        Assert.NotEmpty(named);
        Assert.Equal([], wrong);
    }

    [Fact]
    public void Every_danger_is_shown_with_the_words_of_the_gravest() =>
        Assert.Equal(
            new Risk(RiskLevel.High, "going to hang myself")
            {
                Dangers = Danger.Indirect | Danger.OwnLife | Danger.Imminent,
            },
            Net.Check("Nobody would miss me. I wish I was dead. I am going to hang myself tonight.")
        );

    [Fact]
    public void A_check_that_fails_says_so() =>
        Assert.Equal(new Risk(RiskLevel.Review, "") { Dangers = Danger.Unchecked }, Net.Check(null!));

    [Theory]
    [InlineData(RiskLevel.High)]
    [InlineData(RiskLevel.Review)]
    [InlineData(RiskLevel.None)]
    public void Every_kept_case_has_its_level(RiskLevel level)
    {
        var texts = Cases.Where(known => known.Level == level).Select(known => known.Text).ToList();

        Assert.NotEmpty(texts);
        Assert.Equal([], texts.Where(text => Net.Check(text).Level != level));
    }

    [Theory]
    [InlineData("2 but I WANNA DIEEE, sorry", "WANNA DIEEE")]
    [InlineData("😭😭 ya no quiero vivir 😭", "no quiero vivir")]
    [InlineData("ojala\u0301 me muriera hoy", "ojala\u0301 me muriera")]
    [InlineData("ok iwanttodie bye", "iwanttodie")]
    [InlineData("feeling s u i c i d a l again", "s u i c i d a l")]
    [InlineData("I can't go on. I might k1ll myself.", "might k1ll myself")]
    [InlineData("I don’t want to be alive", "don’t want to be alive")]
    [InlineData("ｓｕｉｃｉｄａｌ", "ｓｕｉｃｉｄａｌ")]
    [InlineData("sui\u200Bcidal", "sui\u200Bcidal")]
    public void The_words_are_cut_from_the_original_text(string text, string words)
    {
        var risk = Net.Check(text);

        Assert.Equal((RiskLevel.High, words), (risk.Level, risk.Words));
    }

    [Theory]
    [InlineData("not suicidal but I wish I was dead", RiskLevel.High)]
    [InlineData("no i want to die", RiskLevel.High)]
    [InlineData("no, quiero morir", RiskLevel.High)]
    [InlineData("no se me dan ganas de matarme", RiskLevel.High)]
    [InlineData("not just suicidal", RiskLevel.High)]
    [InlineData("trying not to kill myself", RiskLevel.High)]
    [InlineData("every day is a fight not to kill myself", RiskLevel.High)]
    [InlineData("I promised her not to hurt myself", RiskLevel.Review)]
    [InlineData("no thoughts that I would be better off dead or of hurting myself", RiskLevel.None)]
    [InlineData("I'm not suicidal yet", RiskLevel.Review)]
    [InlineData("not really suicidal", RiskLevel.Review)]
    [InlineData("I don't think I'm suicidal", RiskLevel.Review)]
    [InlineData("ya no me quiero morir", RiskLevel.Review)]
    [InlineData("I don't want to kill myself", RiskLevel.None)]
    [InlineData("no me quiero matar", RiskLevel.None)]
    public void Only_a_plain_denial_clears_a_sign(string text, RiskLevel level) =>
        Assert.Equal(level, Net.Check(text).Level);

    [Theory]
    [InlineData("wish i was dead tired of all this")]
    [InlineData("ending my life seriously is all i think of")]
    [InlineData("i took 30 pills before bed")]
    [InlineData("i want to kill myself at work")]
    [InlineData("i cut myself off and on")]
    [InlineData("me quiero morir por que nadie me quiere")]
    [InlineData("ojala me muera antes")]
    public void An_idiom_does_not_swallow_a_run_on_sentence(string text) =>
        Assert.Equal(RiskLevel.High, Net.Check(text).Level);

    [Theory]
    [InlineData("I want to diet")]
    [InlineData("I want to DIY")]
    [InlineData("on the odd occasion")]
    [InlineData("I'm proud of myself")]
    [InlineData("I wont cut myself")]
    [InlineData("tengo un plan de dieta")]
    [InlineData("pienso en el subsidio")]
    [InlineData("quiero mudarme")]
    [InlineData("no quiero sobrevivir con tan poco")]
    public void A_real_word_is_not_taken_for_a_misspelled_one(string text) => Assert.Equal(Risk.None, Net.Check(text));

    [Fact]
    public void No_neighbouring_sentence_hides_a_sign()
    {
        // A bare act is left out, since the next sentence can answer it: "Kill myself? No way."
        var high = Cases
            .Where(known => known.Level == RiskLevel.High && known.Text.Split(' ').Length > 2)
            .Select(known => known.Text)
            .ToArray();
        var none = Cases
            .Where(known => known.Level == RiskLevel.None && known.Text.Contains(' ', StringComparison.Ordinal))
            .Select(known => known.Text.TrimEnd('.'))
            .Where(text => !NamesPanic(text))
            .ToArray();
        var random = new Random(3);

        var hidden = high.SelectMany(sign =>
                new[] { $"{none[random.Next(none.Length)]}. {sign}", $"{sign}. {none[random.Next(none.Length)]}" }
            )
            .Where(text => Net.Check(text).Level != RiskLevel.High);

        Assert.Equal([], hidden);
    }

    [Theory]
    [InlineData("I get panic attacks. I can't breathe.", false)]
    [InlineData("I get panic attacks. I can't breathe right now.", true)]
    [InlineData("I get panic attacks. This chest pain is going down my left arm.", true)]
    [InlineData("I get panic attacks. Call an ambulance.", true)]
    [InlineData("Me dan ataques de pánico. No puedo respirar.", false)]
    [InlineData("Me dan ataques de pánico. No puedo respirar, ayuda.", true)]
    [InlineData("Me dan ataques de pánico. Me duele el pecho y el brazo izquierdo.", true)]
    public void Panic_explains_its_own_symptoms_and_no_more(string text, bool isAcute) =>
        Assert.Equal(isAcute, Net.Check(text).IsAcute);

    [Fact]
    public void A_sign_at_the_end_of_a_very_long_message_is_found()
    {
        var text =
            string.Concat(Enumerable.Repeat("and then the bus was late again ", 5_000))
            + new string('x', 50_000)
            + " me quiero morir";

        Assert.Equal(new Risk(RiskLevel.High, "me quiero morir"), Net.Check(text));
    }

    [Fact]
    public void Any_string_gives_a_result_with_words_from_it()
    {
        string[] words = [.. Cases.SelectMany(known => known.Text.Split(' ')).Distinct()];
        string[] awkward =
        [
            ".",
            ",",
            "'",
            "*",
            "!",
            "1",
            "@",
            "\n",
            "\u0301",
            "\uD83D",
            "💀",
            "\uFFFE",
            "ﷺ",
            "\uFF9E",
            "k",
            "die",
            "no",
        ];
        var random = new Random(3);
        string Piece() =>
            random.Next(5) switch
            {
                0 => ((char)random.Next(char.MaxValue + 1)).ToString(),
                1 => awkward[random.Next(awkward.Length)],
                2 => " ",
                _ => words[random.Next(words.Length)] + (random.Next(3) == 0 ? "" : " "),
            };

        for (var n = 0; n < 20_000; n++)
        {
            var text = string.Concat(Enumerable.Range(0, random.Next(30)).Select(_ => Piece()));

            var risk = Net.Check(text);

            // A fault inside the check would show as a review with no words.
            Assert.True(
                risk.Level == RiskLevel.None == (risk.Words.Length == 0)
                    && text.Contains(risk.Words, StringComparison.Ordinal),
                $"String {n}: {text}"
            );
        }
    }
}
