using PhqBot.Core.Dialog;

namespace PhqBot.Features.Conversations;

/// <summary>No screening runs where others can read it, and nothing said there is kept unless it shows risk.</summary>
internal sealed class GroupChats(Screener screener, TurnQueue queue)
{
    /// <param name="message">Its address is the group's.</param>
    /// <param name="memberId">The channel's id for the writer, so that each member has an alert of their own.</param>
    /// <returns>What to say to the group.</returns>
    public async Task<Reply> AnswerAsync(InboundMessage message, string? memberId)
    {
        var locale = screener.Catalog.Locale(message.LanguageHint);
        var writePrivately = new Paragraph(locale.Text("outside.write-privately"));
        if (!screener.SeesRiskIn(WordsOf(message.Input)))
        {
            return new(locale.Language, [writePrivately]);
        }

        // With no reference, nothing that staff write back can go to the whole group.
        await queue.TakeAsync(
            message with
            {
                Address = $"{message.Address}:{memberId}",
                Reference = null,
                ReadingMode = ReadingMode.RiskOnlyInSilence,
            }
        );
        return new(locale.Language, [.. screener.HelpFor(WordsOf(message.Input), locale), writePrivately]);
    }

    private static string? WordsOf(Input input) =>
        input switch
        {
            Input.Message typed => typed.Text,
            Input.Click click => click.Text,
            _ => null,
        };
}
