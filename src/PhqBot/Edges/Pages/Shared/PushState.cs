using PhqBot.Data.Entities;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>Where a screening's push to the EHR stands.</summary>
/// <param name="Push">Null until it has been tried.</param>
/// <param name="NextTry">Null if it is not waiting to go.</param>
internal sealed record PushState(Guid ScreeningId, EhrPush? Push, DateTimeOffset? NextTry)
{
    /// <summary>The headline of a push that failed.</summary>
    public string Shortfall =>
        Push switch
        {
            { InDoubt: not null } => "Not confirmed by the EHR.",
            { Filed.Count: > 0 } => "Only partly in the EHR.",
            _ => "Not in the EHR.",
        };

    public static async Task<PushState> LoadAsync(ClinicDb db, Guid screeningId) =>
        new(
            screeningId,
            await db.EhrPushes.FindAsync(screeningId),
            await EhrQueue
                .ItemsOf(db, screeningId)
                .OrderBy(item => item.Id)
                .Select(item => (DateTimeOffset?)item.DueAt)
                .FirstOrDefaultAsync()
        );
}
