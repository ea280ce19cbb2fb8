using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Who is told of an alert, and so what a patient can be promised.</summary>
internal sealed class OnCallRota(AppSettings settings, TimeProvider clock)
{
    private readonly Derived<ClinicHours?> _hours = new(settings, () => ClinicHours.Parse(settings.Clinic.Hours ?? ""));
    private readonly Derived<List<Destination>> _clinicWide = new(settings, () => [.. FromSettings(settings)]);
    private readonly Derived<List<Destination>> _clinicCalls = new(settings, () =>
        [
            .. Numbers(settings, settings.Alerts.Call)
                .Select(number => new Destination(Carrier.Call, number.Address, $"{number.Label} by phone")),
        ]
    );
    private volatile HashSet<DateOnly> _closedDates = [];
    private volatile bool _someoneIsOnCall;
    private volatile HashSet<string> _staffPhones = [];

    /// <summary>The destinations in the settings, which are told at every step.</summary>
    public IReadOnlyList<Destination> ClinicWide => _clinicWide.Value;

    /// <summary>The numbers in the settings, which are rung at every step of an acute alert.</summary>
    public IReadOnlyList<Destination> ClinicCalls => _clinicCalls.Value;

    public bool RingsStaff => settings is { Alerts.CallStaff: true, Twilio: { IsSet: true, CallerNumber: not null } };

    public bool AnyoneIsTold => _someoneIsOnCall || ClinicWide.Count > 0;

    public Cover CoverAt(DateTimeOffset now)
    {
        var zone = settings.Clinic.Zone.Id;
        var isOpen = _closedDates.Contains(Daytime.DateIn(now, zone)) ? false : _hours.Value?.IsOpen(now, zone);
        return isOpen switch
        {
            _ when !AnyoneIsTold => Cover.Unknown,
            true => Cover.Open,
            _ when settings.Alerts.OnCallAfterHours => Cover.OnCall,
            false => Cover.Closed,
            null => Cover.Unknown,
        };
    }

    public DateTimeOffset NextStepAt(Priority priority, DateTimeOffset now) =>
        priority switch
        {
            Priority.Acute => now.AddMinutes(settings.Alerts.AcuteMinutes),
            Priority.High => now.AddMinutes(settings.Alerts.HighMinutes),
            _ => (_hours.Value ?? ClinicHours.Weekdays).AddWorkingDays(
                now,
                settings.Alerts.ReviewWorkingDays,
                settings.Clinic.Zone.Id,
                _closedDates
            ),
        };

    /// <summary>Reads the closed dates again, since a turn cannot wait for them.</summary>
    public async Task RefreshClosedDatesAsync(ClinicDb db) =>
        _closedDates = await db.ClosedDates.Select(closed => closed.Date).ToHashSetAsync();

    /// <summary>The people on call who can be reached, first to last: whoever has a shift now, then the standing chain.</summary>
    public async Task<List<StaffMember>> RotaAsync(ClinicDb db)
    {
        var now = clock.GetUtcNow();
        var staff = await ReachableAsync(db);
        var shifts = await db
            .OnCallShifts.Where(shift => shift.StartsAt <= now && now < shift.EndsAt)
            .OrderBy(shift => shift.Id)
            .ToListAsync();
        var covered = shifts
            .Join(
                staff,
                shift => shift.StaffId,
                member => member.Id,
                (shift, member) => (shift.IsOverride, Member: member)
            )
            .ToList();

        // The latest override goes first, and whoever was meant to be on is left in peace.
        var overriding = covered.Where(shift => shift.IsOverride).Reverse().ToList();
        var onShift = (overriding.Count > 0 ? overriding : covered).Select(shift => shift.Member);
        var standing = staff.Where(member => member.OnCallRank is not null).OrderBy(member => member.OnCallRank);
        List<StaffMember> rota = [.. onShift.Union(standing)];
        _someoneIsOnCall = rota.Count > 0;
        return rota;
    }

    /// <summary>Every staff member whom a notice could be sent to, by name.</summary>
    public async Task<List<StaffMember>> ReachableAsync(ClinicDb db)
    {
        var staff = (await db.Users.OrderBy(member => member.Name).ToListAsync()).FindAll(member =>
            DestinationsOf(member).Any()
        );
        _staffPhones = [.. staff.Select(member => member.AlertPhone).OfType<string>()];
        return staff;
    }

    /// <summary>Whether this number gets notices, as of the last look at the staff.</summary>
    public bool GetsNotices(string number) => _staffPhones.Contains(number) || IsInSettings(number);

    public bool IsInSettings(string number) => ClinicWide.Concat(ClinicCalls).Any(known => known.Address == number);

    /// <summary>Their phone, for an acute alert.</summary>
    public Destination? CallTo(StaffMember member) =>
        member.AlertPhone is { } phone && RingsStaff
            ? new(Carrier.Call, phone, $"{member.Name} by phone") { StaffId = member.Id }
            : null;

    public async Task<List<Destination>> EveryDestinationAsync(ClinicDb db) =>
        [
            .. (await db.Users.ToListAsync())
                .SelectMany(DestinationsOf)
                .Concat(ClinicWide)
                .DistinctBy(destination => destination.Address),
        ];

    public IEnumerable<Destination> DestinationsOf(StaffMember member) =>
        member.Disabled || !member.IsClinical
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
            }
                .OfType<Destination>()
                .Select(destination => destination with { StaffId = member.Id });

    private static IEnumerable<Destination> Numbers(AppSettings settings, string[] typed) =>
        typed
            .Select(number => Phones.Parse(number, settings.Clinic.Country)!)
            .Select(number => new Destination(Carrier.Sms, number, Phones.Display(number, settings.Clinic.Country)));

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
            .. Numbers(settings, alerts.Sms),
        ];
        return all.Select(destination =>
            destination with
            {
                FullSummary = alerts.FullSummary.Contains(destination.Address),
            }
        );
    }
}
