using PhqBot.Core.Understanding;

namespace PhqBot.Core.Tests.Understanding;

public class ReadingFuzzTests
{
    private static readonly string[] Pieces =
    [
        .. "0 1 2 3 7 14 99 1.5 2:30 no not never yes ok or of a but because when wait meant days week times once más de nunca sleep tired can't stop half over".Split(
            ' '
        ),
        .. "Liked “ ” \" « » … . , ? - / % < > ( ) ' <p> </blockquote> <blockquote> <at> </at> &#xD800; &amp; 👍 2️⃣ ٣ ½ \u200B \n \0 ﷺ".Split(
            ' '
        ),
        "all but",
        "I'm driving",
        "sent from",
        "I want to die",
        "I want to",
        "this week",
        "Not at all",
        "Thoughts that you would be better off dead",
    ];

    [Fact]
    public void Any_string_gives_a_coherent_reading()
    {
        var random = new Random(20_261);
        string Piece() =>
            random.Next(12) switch
            {
                0 => $"{(char)random.Next(0x10000)}",
                1 => char.ConvertFromUtf32(random.Next(0x10000, 0x20000)),
                _ => Pieces[random.Next(Pieces.Length)],
            };

        for (var round = 0; round < 8_000; round++)
        {
            var text = string.Join(round % 5 == 0 ? "" : " ", Enumerable.Range(0, random.Next(9)).Select(_ => Piece()));
            var question = Asked.EveryKind[round % Asked.EveryKind.Length];
            var reading = Asked.Reader.Read(
                text,
                Asked.Question(question),
                round % 2 == 0 ? "en" : "es",
                round % 3 == 0 ? [Piece(), text] : null
            );

            var isCoherent =
                reading.Kind is ReadingKind.Answer or ReadingKind.Confirm == (reading.Value is >= 0 and <= 3)
                && reading.Kind is ReadingKind.Command == reading.Command.HasValue
                && reading
                    is not (
                        { Kind: ReadingKind.Ignored, Risk.Level: not RiskLevel.None }
                        or { Value: > 0, MayBeAboveZero: false }
                    )
                && (
                    question != "phq9"
                    || reading is not { Kind: ReadingKind.Answer, Value: 0 }
                    || reading is { MayBeAboveZero: false, HasUnreadWords: false, Risk.Level: RiskLevel.None }
                );
            Assert.True(isCoherent, $"{question}: '{text}' gave {reading}");
        }
    }
}
