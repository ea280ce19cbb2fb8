using PhqBot.Data.Entities;

namespace PhqBot.Edges.Fhir;

/// <summary>One screening's <see cref="EhrPush"/> during a try. Each change is on disk before the next request leaves.</summary>
internal sealed class EhrLedger(Database database, EhrPush push)
{
    public EhrPush Push { get; private set; } = push;

    public static async Task<EhrLedger> OpenAsync(Database database, Guid screeningId) =>
        new(
            database,
            await database.WriteAsync(async db =>
                await db.EhrPushes.FindAsync(screeningId)
                ?? db.EhrPushes.Add(new() { ScreeningId = screeningId }).Entity
            )
        );

    public async Task SaveAsync(Action<EhrPush> change) =>
        Push = await database.WriteAsync(async db =>
        {
            var stored = await db.EhrPushes.SingleAsync(known => known.ScreeningId == Push.ScreeningId);
            change(stored);
            return stored;
        });
}
