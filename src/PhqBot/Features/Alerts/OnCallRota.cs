using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Who is told of an alert, and so what a patient can be promised.</summary>
internal sealed class OnCallRota(AppSettings settings)
{
    private readonly ClinicHours? _hours = settings.Clinic.Hours is { } hours ? ClinicHours.Parse(hours) : null;
    private readonly string _zone = settings.Clinic.Zone.Id;
    private volatile bool _someoneIsOnCall;

    /// <summary>The destinations in the settings, which are told at every step.</summary>
    public IReadOnlyList<Destination> ClinicWide { get; } = [.. FromSettings(settings)];

    public bool AnyoneIsTold => _someoneIsOnCall || ClinicWide.Count > 0;

    public Cover CoverAt(DateTimeOffset now) =>
        !AnyoneIsTold ? Cover.Unknown
        : _hours?.IsOpen(now, _zone) == true ? Cover.Open
        : settings.Alerts.OnCallAfterHours ? Cover.OnCall
        : _hours is null ? Cover.Unknown
        : Cover.Closed;

    public DateTimeOffset NextStepAt(Priority priority, DateTimeOffset now) =>
        priority switch
        {
            Priority.Acute => now.AddMinutes(settings.Alerts.AcuteMinutes),
            Priority.High => now.AddMinutes(settings.Alerts.HighMinutes),
            _ => (_hours ?? ClinicHours.Weekdays).AddWorkingDays(now, settings.Alerts.ReviewWorkingDays, _zone),
        };

    /// <summary>The people on call who can be reached, first to last.</summary>
    public async Task<List<StaffMember>> RotaAsync(ClinicDb db)
    {
        var listed = await db
            .Users.Where(member => member.OnCallRank != null)
            .OrderBy(member => member.OnCallRank)
            .ThenBy(member => member.Name)
            .ToListAsync();
        var rota = listed.FindAll(member => DestinationsOf(member).Any());
        _someoneIsOnCall = rota.Count > 0;
        return rota;
    }

    /// <summary>The patient's clinician, then each person on call in turn, and round again.</summary>
    public async Task<List<Destination>> ToTellAsync(ClinicDb db, Alert alert, DateTimeOffset now)
    {
        var rota = await RotaAsync(db);
        var clinician = await db.Users.FirstOrDefaultAsync(member =>
            db.Patients.Any(patient => patient.Id == alert.PatientId && patient.ClinicianId == member.Id)
        );
        List<StaffMember> chain =
        [
            .. rota.Prepend(clinician)
                .OfType<StaffMember>()
                .Where(member => DestinationsOf(member).Any())
                .DistinctBy(member => member.Id),
        ];
        List<StaffMember> people = chain.Count == 0 ? [] : [chain[alert.Step % chain.Count]];
        if (alert.Step == 0 && alert.Priority > Priority.Review && CoverAt(now) == Cover.OnCall)
        {
            // The patient was just told that the clinician on call knows.
            people.AddRange(rota.Take(1));
        }

        return [.. people.SelectMany(DestinationsOf).Concat(ClinicWide).DistinctBy(destination => destination.Address)];
    }

    public async Task<List<Destination>> EveryDestinationAsync(ClinicDb db) =>
        [
            .. (await db.Users.ToListAsync())
                .SelectMany(DestinationsOf)
                .Concat(ClinicWide)
                .DistinctBy(destination => destination.Address),
        ];

    public IEnumerable<Destination> DestinationsOf(StaffMember member) =>
        member.Disabled
            ? []
            : new Destination?[]
            {
                member is { AlertByEmail: true, Email: { } email } && settings.Mail.IsSet
                    ? new(Carrier.Email, email, $"{member.Name} by e-mail", member.FullSummaryByEmail)
                    : null,
                member.AlertPhone is { } phone && (settings.Twilio.IsSet || settings.IsDemo)
                    ? new(Carrier.Sms, phone, $"{member.Name} by text")
                    : null,
                member.TeamsReference is { } chat
                    ? new(Carrier.BotFramework, chat, $"{member.Name} in Teams", member.FullSummaryInTeams)
                    : null,
            }.OfType<Destination>();

    private static IEnumerable<Destination> FromSettings(AppSettings settings)
    {
        var alerts = settings.Alerts;
        IEnumerable<Destination> all =
        [
            .. alerts.WebhookUrl is null
                ? []
                : new Destination[] { new(Carrier.Webhook, WebhookNames.Alerts, "the alerts webhook") },
            .. alerts.TeamsWorkflowUrl is null
                ? []
                : new Destination[] { new(Carrier.Webhook, WebhookNames.TeamsWorkflow, "the Teams workflow") },
            .. alerts.Email.Select(email => new Destination(Carrier.Email, email, email)),
            .. alerts
                .Sms.Select(number => Phones.Parse(number, settings.Clinic.Country)!)
                .Select(number => new Destination(
                    Carrier.Sms,
                    number,
                    Phones.Display(number, settings.Clinic.Country)
                )),
        ];
        return all.Select(destination =>
            destination with
            {
                FullSummary = alerts.FullSummary.Contains(destination.Address),
            }
        );
    }
}
