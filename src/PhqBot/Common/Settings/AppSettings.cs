using NodaTime;
using PhqBot.Core.Dialog;

namespace PhqBot.Common.Settings;

/// <summary>
/// Every setting, with its default. A section's class is named for its key. Those in <see cref="Adopt"/> change while the
/// service runs, so read them at each use, or through <see cref="Derived{T}"/>.
/// </summary>
internal sealed class AppSettings
{
    private int _revision;

    /// <summary>Goes up with each change.</summary>
    public int Revision => Volatile.Read(ref _revision);

    public string? PublicUrl { get; set; }

    public string? Postgres { get; set; }

    /// <summary>Set only by <c>phqbot demo</c>: nothing may leave the process.</summary>
    public bool IsDemo { get; set; }

    public SetAside SetAside { get; set; } = SetAside.Nothing;

    public MicrosoftApp MicrosoftApp { get; set; } = new(null, null, null, null);

    public bool HasBot => MicrosoftApp.Id is not null || BotFramework.AllowUnauthenticated;

    public ClinicSettings Clinic { get; private set; } = new();

    public CrisisSettings Crisis { get; private set; } = new();

    public ScreeningSettings Screening { get; } = new();

    public CheckInSettings CheckIns { get; } = new();

    public VisitSettings Visits { get; } = new();

    public WebChatSettings WebChat { get; private set; } = new();

    public TwilioSettings Twilio { get; private set; } = new();

    public SmsSettings Sms { get; } = new();

    public BotFrameworkSettings BotFramework { get; } = new();

    public AlertSettings Alerts { get; private set; } = new();

    public MailSettings Mail { get; private set; } = new();

    public StaffSettings Staff { get; private set; } = new();

    public OidcSettings Oidc { get; } = new();

    public WebhookSettings Webhooks { get; } = new();

    public FhirSettings Fhir { get; } = new();

    public RetentionSettings Retention { get; } = new();

    public BackupSettings Backup { get; private set; } = new();

    public RateLimitSettings RateLimits { get; } = new();

    public ProxySettings Proxy { get; private set; } = new();

    /// <summary>Takes over what can be set in the browser. A section is replaced whole, so a host never meets another's password.</summary>
    public void Adopt(AppSettings next)
    {
        PublicUrl = next.PublicUrl;
        Proxy = next.Proxy;
        Clinic = next.Clinic;
        Crisis = next.Crisis;
        Mail = next.Mail;
        Twilio = next.Twilio;
        Alerts = next.Alerts;
        WebChat = next.WebChat;
        Backup = next.Backup;
        Staff = next.Staff;
        SetAside = next.SetAside;
        Interlocked.Increment(ref _revision);
    }
}

internal sealed class ClinicSettings
{
    public string? Name { get; set; }

    public string? Phone { get; set; }

    public string? TimeZone { get; set; }

    /// <summary>For example <c>Mon-Fri 08:00-17:00; Sat 09:00-12:00</c>.</summary>
    public string? Hours { get; set; }

    /// <summary>Where a phone number with no country code is taken to be.</summary>
    public string Country { get; set; } = "US";

    public string DisplayName => Name ?? "PhqBot";

    public DateTimeZone Zone =>
        (TimeZone is null ? null : DateTimeZoneProviders.Tzdb.GetZoneOrNull(TimeZone))
        ?? DateTimeZoneProviders.Tzdb.GetZoneOrNull(
            NodaTime.TimeZones.TzdbDateTimeZoneSource.Default.GetSystemDefaultId() ?? "UTC"
        )!;
}

internal sealed class CrisisSettings
{
    public string Region { get; set; } = "us";
}

internal sealed class ScreeningSettings
{
    public string Instrument { get; set; } = "phq-9";

    public bool AskRightNow { get; set; } = true;

    public bool ShowScore { get; set; } = true;

    public double ExpiryDays { get; set; } = 4;

    /// <summary>Such as <c>12</c> for every instrument, or <c>gad-7=13</c> for one.</summary>
    public string[] YoungestAge { get; set; } = [];

    public TimeSpan Expiry => TimeSpan.FromDays(ExpiryDays);

    public AgeLimits AgeLimits => AgeLimits.Parse(YoungestAge) ?? AgeLimits.None;
}

internal sealed class CheckInSettings
{
    public double ReminderDays { get; set; } = 2;

    public TimeOnly Earliest { get; set; } = new(9, 0);

    public TimeOnly Latest { get; set; } = new(20, 0);

    /// <summary>For a patient with no time of their own.</summary>
    public TimeOnly Time { get; set; } = new(18, 0);
}

internal sealed class VisitSettings
{
    /// <summary>Empty means <see cref="ScreeningSettings.Instrument"/>.</summary>
    public string[] Instruments { get; set; } = [];

    public double DaysBefore { get; set; } = 2;

    /// <summary>A screening this many days before a visit still counts for it.</summary>
    public int RecentDays { get; set; } = 14;

    /// <summary>How often to read the EHR's appointments. Null for never.</summary>
    public double? PollMinutes { get; set; }
}

internal sealed class WebChatSettings
{
    public string[] AllowedOrigins { get; set; } = [];

    /// <summary><see cref="AllowedOrigins"/> as a browser sends them, with no path.</summary>
    public string[] Origins() => [.. AllowedOrigins.Select(Origin.Of).OfType<string>()];
}

internal sealed class TwilioSettings
{
    public string? AccountSid { get; set; }

    public string? AuthToken { get; set; }

    public string? From { get; set; }

    public string? MessagingServiceSid { get; set; }

    /// <summary>Sends in place of <see cref="AuthToken"/>, with which Twilio still signs its webhooks.</summary>
    public string? ApiKeySid { get; set; }

    public string? ApiKeySecret { get; set; }

    public string? ApiUrl { get; set; }

    /// <summary>The number that calls come from, where <see cref="From"/> is not set or cannot make them.</summary>
    public string? CallFrom { get; set; }

    public string? CallerNumber => CallFrom ?? From;

    public bool IsSet => AccountSid is not null;
}

internal sealed class SmsSettings
{
    public double MinReplySeconds { get; set; } = 2;

    public double SegmentsPerSecond { get; set; } = 1;

    public bool FoldAccents { get; set; }

    public bool WalkIns { get; set; } = true;

    public bool LinkOnly { get; set; }

    /// <summary>Segments a day (UTC).</summary>
    public int DailyCap { get; set; } = 10_000;

    /// <summary>Empty means the clinic's own country.</summary>
    public string[] AllowedCountries { get; set; } = [];
}

/// <summary>The <c>MicrosoftApp...</c> settings, which stand at the top level because the SDK reads them there.</summary>
internal sealed record MicrosoftApp(string? Id, string? Password, string? Type, string? TenantId);

internal sealed class BotFrameworkSettings
{
    public bool AllowUnauthenticated { get; set; }
}

internal sealed class AlertSettings
{
    public string? WebhookUrl { get; set; }

    public string? TeamsWorkflowUrl { get; set; }

    public string[] Email { get; set; } = [];

    public string[] Sms { get; set; } = [];

    /// <summary>Numbers that are rung at every step of an acute alert.</summary>
    public string[] Call { get; set; } = [];

    /// <summary>Whether an acute alert also rings the person whose turn it is.</summary>
    public bool CallStaff { get; set; } = true;

    /// <summary>An outside monitor, which is sent a GET each minute for as long as alerts can be delivered.</summary>
    public string? HeartbeatUrl { get; set; }

    /// <summary>The destinations that get the conversation's summary: <c>webhook</c>, <c>teams-workflow</c>, or an address in <see cref="Email"/>.</summary>
    public string[] FullSummary { get; set; } = [];

    /// <summary>Whether the people on call really answer while the clinic is closed.</summary>
    public bool OnCallAfterHours { get; set; }

    public double AcuteMinutes { get; set; } = 5;

    public double HighMinutes { get; set; } = 30;

    public int ReviewWorkingDays { get; set; } = 1;

    /// <summary>How long an acknowledged alert may rest before its owner is reminded, and as long again before it opens again.</summary>
    public double AcuteReminderMinutes { get; set; } = 30;

    public double HighReminderMinutes { get; set; } = 120;

    public double FollowUpHours { get; set; } = 48;

    public double PositiveResultDays { get; set; } = 2;

    /// <summary>The clinic's own steps, shown on every alert.</summary>
    public string? Protocol { get; set; }

    /// <summary>How long words that the bot could not read may wait in the inbox before they raise a review alert.</summary>
    public double InboxHours { get; set; } = 4;

    public bool OnSevereTotal { get; set; } = true;

    public bool OnMeaningfulRise { get; set; } = true;

    public TimeOnly DigestTime { get; set; } = new(8, 0);
}

internal sealed class MailSettings
{
    public string? Host { get; set; }

    public int Port { get; set; } = 587;

    public string? From { get; set; }

    public string? User { get; set; }

    public string? Password { get; set; }

    public string? TenantId { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    /// <summary>With <see cref="Scope"/>, for a Microsoft cloud other than the worldwide one.</summary>
    public string? TokenUrl { get; set; }

    public string Scope { get; set; } = "https://outlook.office365.com/.default";

    public bool UsesOAuth => ClientId is not null;

    /// <summary>For a relay on a trusted network. One on this machine needs no TLS anyway.</summary>
    public bool AllowUnencrypted { get; set; }

    public bool IsSet => Host is not null;
}

internal sealed class StaffSettings
{
    public double IdleMinutes { get; set; } = 20;

    public bool RequireMultiFactor { get; set; }

    /// <summary>The single sign-on provider asks for a second factor itself, which PhqBot has no sure way to see.</summary>
    public bool SsoIsMultiFactor { get; set; }

    public bool OwnPatientsOnly { get; set; }

    public bool ExportNeedsPermission { get; set; }
}

internal sealed class OidcSettings
{
    public string? Authority { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }
}

internal sealed class WebhookSettings
{
    public string? ScreeningsUrl { get; set; }

    /// <summary>Signs both webhooks. Unset, one is made and shown to admins.</summary>
    public string? Secret { get; set; }
}

internal sealed class FhirSettings
{
    public string? PushUrl { get; set; }

    public string? TokenUrl { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    public string? Scope { get; set; }

    /// <summary>The identifier system of the clinic's record numbers.</summary>
    public string? RecordNumberSystem { get; set; }

    /// <summary>A PEM file, to sign in by SMART Backend Services in place of a secret.</summary>
    public string? PrivateKeyFile { get; set; }

    public string? KeyId { get; set; }

    /// <summary>Names of <see cref="EhrResource"/>.</summary>
    public string[] Resources { get; set; } = [];

    public IReadOnlySet<EhrResource> ChosenResources() =>
        Resources is []
            ? [EhrResource.Response, EhrResource.Answers, EhrResource.Total]
            : Resources.Select(name => Enum.Parse<EhrResource>(name, ignoreCase: true)).ToHashSet();
}

internal sealed class RetentionSettings
{
    public int? TranscriptDays { get; set; }

    public int? AnonymousChatDays { get; set; }
}

internal sealed class BackupSettings
{
    public const int ShortestPassphrase = 12;

    /// <summary>Where the daily backup goes. Unset, there is none.</summary>
    public string? Folder { get; set; }

    public TimeOnly Time { get; set; } = new(2, 0);

    /// <summary>How many daily backups stay in the folder.</summary>
    public int Keep { get; set; } = 14;

    public string? Passphrase { get; set; }
}

internal sealed class RateLimitSettings
{
    public bool Enabled { get; set; } = true;

    public int ChatsPerMinute { get; set; } = 120;

    public int MessagesPerMinute { get; set; } = 1200;

    public int SignInsPerMinute { get; set; } = 30;
}

internal sealed class ProxySettings
{
    /// <summary>Addresses or networks whose <c>X-Forwarded-*</c> headers are believed.</summary>
    public string[] Trusted { get; set; } = [];
}
