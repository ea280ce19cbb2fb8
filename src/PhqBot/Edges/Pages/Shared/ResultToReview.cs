using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>A positive result, with the follow-up that says whether anyone has acted on it.</summary>
internal sealed record ResultToReview(FollowUp FollowUp, ScreeningSheet Sheet)
{
    /// <param name="followUps">Of positive results, in the order wanted.</param>
    public static async Task<List<ResultToReview>> LoadAsync(
        ClinicDb db,
        IQueryable<FollowUp> followUps,
        InstrumentArchive archive
    )
    {
        var found = await followUps.ToListAsync();
        var ids = found.ConvertAll(followUp => followUp.ScreeningId);
        var screenings = await db.Screenings.Where(screening => ids.Contains(screening.Id)).ToListAsync();
        return
        [
            .. found.Join(
                screenings,
                followUp => followUp.ScreeningId,
                screening => screening.Id,
                (followUp, screening) => new ResultToReview(followUp, new(screening, archive.Of(screening)))
            ),
        ];
    }

    /// <summary>What was done, for the chart.</summary>
    public string ActionTaken(StaffPage clock) =>
        FollowUp is { Action: { } action, DoneAt: { } at }
            ? $"Action taken: {FollowUpWords.Of(action)} ({FollowUp.DoneBy}, {clock.Day(at)}). {FollowUp.Note}".TrimEnd()
            : "Not yet reviewed.";
}
