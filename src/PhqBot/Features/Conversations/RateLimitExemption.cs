using PhqBot.Core.Dialog;

namespace PhqBot.Features.Conversations;

/// <summary>No rate limit may drop a message that could raise an alert.</summary>
internal sealed class RateLimitExemption(Database database, Screener screener)
{
    /// <summary>Whether the words show risk, or may answer a question about safety.</summary>
    public async Task<bool> CoversAsync(string address, string text)
    {
        if (screener.SeesRiskIn(text))
        {
            return true;
        }

        try
        {
            var chat = await database.ReadAsync(db =>
                db.Conversations.SingleOrDefaultAsync(known => known.Address == address)
            );
            return chat?.State is { Screening.SafetyItemOwed: true } or { Stage: Stage.RightNow or Stage.Contact };
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            // The open question may be item 9.
            return true;
        }
    }
}
