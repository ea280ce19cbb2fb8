using PhqBot.Data.Entities;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>Where a screening's push to the EHR stands.</summary>
/// <param name="Push">Null until it has been tried.</param>
/// <param name="NextTry">Null if it is not waiting to go.</param>
internal sealed record PushState(Guid ScreeningId, EhrPush? Push, DateTimeOffset? NextTry)
{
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
