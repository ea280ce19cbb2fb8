using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Data.Wording;

namespace PhqBot.Features.Alerts;

internal sealed class AlertSummarizer(InstrumentArchive archive, AppSettings settings)
{
    public async Task<AlertSummary> LoadAsync(ClinicDb db, Alert alert)
    {
        var patient = await db.Patients.FirstOrDefaultAsync(known => known.Id == alert.PatientId);
        var conversation = await db.Conversations.FirstOrDefaultAsync(known => known.Id == alert.ConversationId);
        var timeline = await db
            .AlertEvents.Where(entry => entry.AlertId == alert.Id)
            .OrderBy(entry => entry.Id)
            .ToListAsync();
        var sharers =
            patient is null && conversation is { IsAnonymous: false, Contact: { } number }
                ? await ConversationOwners.OfPhoneAsync(db, number)
                : [];

        // Those that raised it, and any answered in the same conversation since.
        var ids = timeline.Select(entry => entry.ScreeningId).OfType<Guid>().Distinct().ToArray();
        var screenings = await db.Screenings.Where(screening => ids.Contains(screening.Id)).ToListAsync();
        screenings.AddRange(
            conversation is null
                ? []
                : await db
                    .Screenings.Where(later =>
                        later.ConversationId == conversation.Id
                        && later.PatientId == alert.PatientId
                        && later.StartedAt >= alert.RaisedAt
                        && !(later.StartedAt > alert.ResolvedAt)
                    )
                    .ToListAsync()
        );
        var sheets = screenings
            .DistinctBy(screening => screening.Id)
            .OrderByDescending(screening => screening.Id == alert.ScreeningId)
            .ThenByDescending(screening => screening.StartedAt);

        var obstacle = conversation is { OptedOut: true }
            ? "They have opted out and cannot be texted. Call instead."
            : patient?.Unreachable;
        return new(
            alert,
            patient,
            conversation,
            sharers,
            timeline,
            [.. sheets.Select(screening => new ScreeningSheet(screening, archive.Of(screening)))],
            alert.IsTest ? "Test alert" : Who(patient, conversation),
            Reach(patient, conversation),
            obstacle
        );
    }

    /// <summary><see cref="Who"/> for a whole list, with its patients read in one query.</summary>
    public async Task<Func<Guid?, Conversation?, string>> NamerAsync(ClinicDb db, IEnumerable<Guid?> patientIds)
    {
        var ids = patientIds.OfType<Guid>().ToList();
        var patients = await db.Patients.Where(patient => ids.Contains(patient.Id)).ToListAsync();
        return (id, conversation) => Who(patients.Find(patient => patient.Id == id), conversation);
    }

    public string Who(Patient? patient, Conversation? conversation) =>
        patient?.Name
        ?? conversation switch
        {
            null => "Unknown",
            { IsAnonymous: true } => "Anonymous web visitor",
            { Contact: { } contact } => Phones.Display(contact, settings.Clinic.Country),
            _ => "Teams user",
        };

    private string Reach(Patient? patient, Conversation? conversation)
    {
        string?[] ways =
        [
            patient?.Phone is { } phone ? Phones.Display(phone, settings.Clinic.Country) : null,
            conversation switch
            {
                { Channel: Channel.Teams } => $"in Teams, as {conversation.Contact ?? "an unnamed user"}",
                { IsAnonymous: true, Contact: { } typed } => typed,
                { Contact: { } number } => Phones.Display(number, settings.Clinic.Country),
                _ => null,
            },
        ];
        return ways.Any(way => way is not null)
            ? string.Join("; ", ways.OfType<string>().Distinct())
            : "No contact details";
    }
}
