using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>A text has been tried before, and may have gone without our learning so. This is how to know it in Twilio's log.</summary>
/// <param name="Since">It cannot have gone before this.</param>
/// <param name="KnownSids">Texts to the same phone that are accounted for, though their words may be the same.</param>
/// <param name="CanWait">Whether to put it off while the log cannot be read.</param>
internal sealed record EarlierTry(DateTimeOffset Since, IReadOnlyList<string> KnownSids, bool CanWait)
{
    // With each wait twice the last, about a minute.
    private const int MostTriesPutOff = 6;
    private const int MostKnown = 30;

    /// <returns>Null on a first try, and for a crisis text, which is better repeated than late.</returns>
    public static async Task<EarlierTry?> OfAsync(ClinicDb db, OutboxItem leased, Message? message)
    {
        if (
            leased is not { Carrier: Carrier.Sms, Attempts: > 1 }
            || message is not { IsSafety: false }
            || leased.Urgency == Urgency.Safety
        )
        {
            return null;
        }

        var known = await db
            .Messages.Where(other => other.ConversationId == message.ConversationId && other.TwilioSid != null)
            .OrderByDescending(other => other.Sequence)
            .Select(other => other.TwilioSid!)
            .Take(MostKnown)
            .ToListAsync();
        return new(leased.CreatedAt, known, leased.Attempts <= MostTriesPutOff);
    }
}
