using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Features.Patients;

namespace PhqBot.Features.Setup;

/// <summary>
/// A patient enrolled with no time zone takes the clinic's, which is the machine's until one is set. When the clinic's is
/// corrected, this moves them with it, so that nobody is texted at night.
/// </summary>
internal sealed class ZoneMender(Database database, Enrolment enrolment, AppSettings settings)
{
    private const string AssumedPrefix = "assumed-zone:";
    private const int BatchSize = 200;

    /// <summary>What a server's clock is usually on, and where nobody lives.</summary>
    public static IReadOnlyList<string> Utc { get; } = ["UTC", "Etc/UTC"];

    /// <summary>Notes the machine's zone while it stands in for the clinic's. Once that is set, wherever, moves a batch of those who took it.</summary>
    /// <returns>Whether more may be left.</returns>
    public async Task<bool> MendSomeAsync()
    {
        var clinic = settings.Clinic;
        var notes = await database.ReadAsync(db =>
            db.Counters.Select(note => note.Name).Where(name => name.StartsWith(AssumedPrefix)).ToListAsync()
        );
        if (clinic.TimeZone is null)
        {
            var note = AssumedPrefix + clinic.Zone.Id;
            if (!notes.Contains(note))
            {
                await database.WriteAsync(db => Counter.OfAsync(db, note));
            }

            return false;
        }

        if (notes.Count == 0)
        {
            return false;
        }

        if (await MoveSomeAsync(notes.ConvertAll(note => note[AssumedPrefix.Length..]), "PhqBot") > 0)
        {
            return true;
        }

        await database.WriteAsync(db => db.Counters.Where(note => notes.Contains(note.Name)).ExecuteDeleteAsync());
        return false;
    }

    public static Task<int> CountInAsync(Database database, IReadOnlyList<string> zones) =>
        database.ReadAsync(db => db.Patients.CountAsync(patient => zones.Contains(patient.TimeZone)));

    /// <summary>Those who are on UTC in a clinic that is not.</summary>
    public static async Task<int> CountLeftOnUtcAsync(Database database, ClinicSettings clinic) =>
        Utc.Contains(clinic.Zone.Id) ? 0 : await CountInAsync(database, Utc);

    /// <summary>Moves everyone in these zones to the clinic's.</summary>
    public async Task MoveAllAsync(IReadOnlyList<string> zones, string actor)
    {
        while (await MoveSomeAsync(zones, actor) > 0) { }
    }

    private Task<int> MoveSomeAsync(IReadOnlyList<string> zones, string actor)
    {
        var right = settings.Clinic.Zone.Id;
        List<string> wrong = [.. zones.Where(zone => zone != right)];
        return database.WriteAsync(async db =>
        {
            var patients = await db
                .Patients.Where(patient => wrong.Contains(patient.TimeZone))
                .OrderBy(patient => patient.Id)
                .Take(BatchSize)
                .ToListAsync();
            foreach (var patient in patients)
            {
                await enrolment.ChangeCheckedAsync(
                    db,
                    patient,
                    PatientDetails.Of(patient) with
                    {
                        TimeZone = right,
                    },
                    actor
                );
            }

            // Invitations and reminders that are already queued wait for the right morning too.
            await db
                .Outbox.Where(item => item.DaytimeZone != null && wrong.Contains(item.DaytimeZone))
                .ExecuteUpdateAsync(item => item.SetProperty(queued => queued.DaytimeZone, right));
            return patients.Count;
        });
    }
}
