using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>
/// Texts are failing because of the clinic's own account or number, and not any patient's phone. It stands among the
/// failing destinations, so every staff page warns of it.
/// </summary>
internal static class SenderFault
{
    public const string Label = "phones by text";

    private const string AcceptedAt = "sms-fault:accepted-at";
    private const string NextProbe = "sms-fault:next-probe";
    private const string NextRelease = "sms-fault:next-release";

    // Twilio takes a text first, and only afterwards reports that the carrier would not.
    private static readonly TimeSpan Proof = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan ProbeInterval = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan Blip = TimeSpan.FromMinutes(5);

    // A fault at one carrier alone seems to clear again and again.
    private static readonly TimeSpan ReleaseInterval = TimeSpan.FromHours(1);

    public static async Task<bool> StandsAsync(ClinicDb db) =>
        await db.FailingDestinations.FindAsync(Label) is not null;

    /// <summary>What is wrong, once it has lasted long enough to wake someone for.</summary>
    public static async Task<string?> LastingAsync(ClinicDb db, DateTimeOffset now) =>
        await db.FailingDestinations.FindAsync(Label) is { } fault && now - fault.Since >= Blip ? fault.Problem : null;

    public static async Task RaiseAsync(ClinicDb db, string problem, DateTimeOffset now)
    {
        await DestinationHealth.FailedAsync(db, Label, problem, now);
        (await Counter.OfAsync(db, AcceptedAt)).Value = 0;
    }

    /// <summary>Twilio has taken a text, so the fault may be over.</summary>
    public static async Task NoteAcceptedAsync(ClinicDb db, DateTimeOffset now)
    {
        if (await StandsAsync(db) && await Counter.OfAsync(db, AcceptedAt) is { Value: 0 } first)
        {
            first.Value = now.UtcTicks;
        }
    }

    /// <summary>Even a text that fails is paid for, so invitations wait, but for one now and then to see whether it is over.</summary>
    /// <returns>Null to send this one now.</returns>
    public static async Task<DateTimeOffset?> HoldInvitationAsync(ClinicDb db, DateTimeOffset now)
    {
        var next = await Counter.OfAsync(db, NextProbe);
        if (next.Value > now.UtcTicks)
        {
            return now + ProbeInterval;
        }

        next.Value = (now + ProbeInterval).UtcTicks;
        return null;
    }

    public static Task<bool> IsOverAsync(ClinicDb db, DateTimeOffset now)
    {
        var proven = (now - Proof).UtcTicks;
        return db.Counters.AnyAsync(first => first.Name == AcceptedAt && first.Value > 0 && first.Value <= proven);
    }

    /// <summary>Takes down the warning, and hurries the texts that are owed.</summary>
    public static async Task ClearAsync(ClinicDb db, DateTimeOffset now)
    {
        (await Counter.OfAsync(db, AcceptedAt)).Value = 0;
        await db.FailingDestinations.Where(failing => failing.Label == Label).ExecuteDeleteAsync();
        var release = await Counter.OfAsync(db, NextRelease);
        if (release.Value <= now.UtcTicks)
        {
            release.Value = (now + ReleaseInterval).UtcTicks;
            await db
                .Outbox.Where(item => item.Carrier == Carrier.Sms && item.MessageId != null && item.DueAt > now)
                .ExecuteUpdateAsync(set => set.SetProperty(item => item.DueAt, now));
            db.Wake(Signal.OutboxDue);
        }
    }
}
