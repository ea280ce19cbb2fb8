using System.Net;
using MimeKit;
using NodaTime;
using PhqBot.Core.Dialog;

namespace PhqBot.Common.Settings;

/// <summary>What must hold of the settings before anything starts.</summary>
internal static class SettingsRules
{
    public static IEnumerable<string> Faults(AppSettings settings) =>
        Clinic(settings)
            .Concat(Channels(settings))
            .Concat(Visits(settings))
            .Concat(Alerts(settings))
            .Concat(Connections(settings))
            .Concat(Backup(settings.Backup))
            .Concat(Amounts(settings))
            .OfType<string>();

    private static IEnumerable<string?> Clinic(AppSettings settings)
    {
        var clinic = settings.Clinic;
        yield return Url("PublicUrl", settings.PublicUrl)
            ?? Unless(
                settings.PublicUrl is null
                    || new Uri(settings.PublicUrl) is { PathAndQuery: "/", Fragment: "", UserInfo: "" },
                "PublicUrl must have no path: give PhqBot a host name of its own."
            );
        yield return Unless(
            clinic.TimeZone is null || DateTimeZoneProviders.Tzdb.GetZoneOrNull(clinic.TimeZone) is not null,
            "Clinic:TimeZone must be a zone such as America/Chicago."
        );
        yield return Unless(
            clinic.Hours is null || ClinicHours.Parse(clinic.Hours) is not null,
            "Clinic:Hours must look like 'Mon-Fri 08:00-17:00; Sat 09:00-12:00'."
        );
        yield return Unless(Phones.IsCountry(clinic.Country), "Clinic:Country must be a two-letter code such as US.");
        yield return Unless(
            settings.CheckIns.Earliest < settings.CheckIns.Latest,
            "CheckIns:Earliest must be before CheckIns:Latest."
        );
        yield return Unless(
            settings.Proxy.Trusted.All(proxy => IPAddress.TryParse(proxy, out _) || IPNetwork.TryParse(proxy, out _)),
            "Proxy:Trusted must list addresses or networks, such as 127.0.0.1 or 10.0.0.0/24."
        );
    }

    private static IEnumerable<string?> Visits(AppSettings settings)
    {
        var visits = settings.Visits;
        yield return Unless(
            AgeLimits.Parse(settings.Screening.YoungestAge) is not null,
            "Screening:YoungestAge must be an age such as 12, or a list such as phq-9=12, gad-7=13."
        );
        yield return Unless(
            visits.DaysBefore <= visits.RecentDays,
            "Visits:RecentDays must be at least Visits:DaysBefore, or an early answer would not count for its visit."
        );
        yield return Unless(
            visits.PollMinutes is null || settings.Fhir.PushUrl is not null,
            "Visits:PollMinutes needs Fhir:PushUrl and the other Fhir settings."
        );
    }

    private static IEnumerable<string?> Channels(AppSettings settings)
    {
        var twilio = settings.Twilio;
        var app = settings.MicrosoftApp;
        if ((twilio.AccountSid ?? twilio.AuthToken ?? twilio.From ?? twilio.MessagingServiceSid) is not null)
        {
            yield return Needs(
                "SMS",
                ("Twilio:AccountSid", twilio.AccountSid),
                ("Twilio:AuthToken", twilio.AuthToken),
                ("Twilio:From or Twilio:MessagingServiceSid", twilio.From ?? twilio.MessagingServiceSid),
                ("PublicUrl", settings.PublicUrl),
                ("Clinic:Name", settings.Clinic.Name)
            );
        }

        if ((twilio.ApiKeySid ?? twilio.ApiKeySecret) is not null)
        {
            yield return Needs(
                "Twilio's API key",
                ("Twilio:AccountSid", twilio.AccountSid),
                ("Twilio:ApiKeySid", twilio.ApiKeySid),
                ("Twilio:ApiKeySecret", twilio.ApiKeySecret)
            );
        }

        yield return Unless(
            twilio.AccountSid?.StartsWith("SK", StringComparison.Ordinal) is not true,
            "Twilio:AccountSid starts with AC. One that starts with SK belongs in Twilio:ApiKeySid."
        );
        if ((app.Id ?? app.Password ?? app.TenantId) is not null)
        {
            var type = app.Type?.ToUpperInvariant() ?? "MULTITENANT";
            yield return Unless(
                type is "MULTITENANT" or "SINGLETENANT" or "USERASSIGNEDMSI",
                "MicrosoftAppType must be SingleTenant, MultiTenant or UserAssignedMSI."
            );
            yield return Needs(
                "Teams",
                ("MicrosoftAppId", app.Id),
                ("MicrosoftAppPassword", type == "USERASSIGNEDMSI" ? "" : app.Password),
                ("MicrosoftAppTenantId", type == "MULTITENANT" ? "" : app.TenantId)
            );
            yield return Unless(
                !settings.BotFramework.AllowUnauthenticated,
                "BotFramework:AllowUnauthenticated is for emulators: it cannot be on together with MicrosoftAppId."
            );
        }

        yield return Url("Twilio:ApiUrl", twilio.ApiUrl);
        yield return Unless(
            settings.Sms.AllowedCountries.All(Phones.IsCountry),
            "Sms:AllowedCountries must list two-letter codes such as US."
        );
        yield return Unless(
            settings.WebChat.AllowedOrigins.All(origin => Origin.Of(origin) is not null),
            "WebChat:AllowedOrigins must list sites with no path, such as https://www.example.org."
        );
    }

    private static IEnumerable<string?> Alerts(AppSettings settings)
    {
        var alerts = settings.Alerts;
        var mail = settings.Mail;
        if ((mail.TenantId ?? mail.ClientId ?? mail.ClientSecret ?? mail.TokenUrl) is not null)
        {
            yield return Needs(
                "E-mail through Microsoft 365",
                ("Mail:Host", mail.Host),
                ("Mail:From", mail.From),
                ("Mail:TenantId", mail.TenantId ?? mail.TokenUrl),
                ("Mail:ClientId", mail.ClientId),
                ("Mail:ClientSecret", mail.ClientSecret)
            );
            yield return Url("Mail:TokenUrl", mail.TokenUrl);
        }
        else if ((mail.Host ?? mail.From ?? mail.User ?? mail.Password) is not null || alerts.Email.Length > 0)
        {
            yield return Needs(
                "E-mail",
                ("Mail:Host", mail.Host),
                ("Mail:From", mail.From),
                ("Mail:User", mail.Password is null ? "" : mail.User),
                ("Mail:Password", mail.User is null ? "" : mail.Password)
            );
        }

        yield return Unless(mail.From is null || IsEmail(mail.From), "Mail:From must be an e-mail address.");
        yield return Unless(alerts.Email.All(IsEmail), "Alerts:Email must list e-mail addresses.");
        yield return Unless(
            alerts.Sms.All(number => Phones.Parse(number, settings.Clinic.Country) is not null),
            "Alerts:Sms must list phone numbers."
        );
        yield return Unless(
            alerts.Sms.Length == 0 || settings.Twilio.IsSet,
            "Alerts:Sms needs Twilio:AccountSid and the other Twilio settings."
        );
        yield return Unless(
            alerts.FullSummary.All(name =>
                name is WebhookNames.Alerts or WebhookNames.TeamsWorkflow || alerts.Email.Contains(name)
            ),
            $"Alerts:FullSummary can list only {WebhookNames.Alerts}, {WebhookNames.TeamsWorkflow} and addresses in Alerts:Email."
        );
        yield return Unless(
            alerts.Call.All(number => Phones.Parse(number, settings.Clinic.Country) is not null),
            "Alerts:Call must list phone numbers."
        );
        yield return Unless(
            alerts.Call.Length == 0 || settings.Twilio is { IsSet: true, CallerNumber: not null },
            "Alerts:Call needs the Twilio settings, with Twilio:From or Twilio:CallFrom."
        );
        yield return Url("Alerts:HeartbeatUrl", alerts.HeartbeatUrl);
        yield return Url("Alerts:WebhookUrl", alerts.WebhookUrl);
        yield return Url("Alerts:TeamsWorkflowUrl", alerts.TeamsWorkflowUrl);
    }

    private static IEnumerable<string?> Connections(AppSettings settings)
    {
        var oidc = settings.Oidc;
        var fhir = settings.Fhir;
        if ((oidc.Authority ?? oidc.ClientId ?? oidc.ClientSecret) is not null)
        {
            yield return Needs(
                "Single sign-on",
                ("Oidc:Authority", oidc.Authority),
                ("Oidc:ClientId", oidc.ClientId),
                ("Oidc:ClientSecret", oidc.ClientSecret)
            );
        }

        if ((fhir.PushUrl ?? fhir.TokenUrl ?? fhir.ClientId ?? fhir.ClientSecret ?? fhir.PrivateKeyFile) is not null)
        {
            yield return Needs(
                "The push to an EHR",
                ("Fhir:PushUrl", fhir.PushUrl),
                ("Fhir:TokenUrl", fhir.TokenUrl ?? fhir.PrivateKeyFile),
                ("Fhir:ClientId", fhir.ClientId),
                ("Fhir:ClientSecret", fhir.ClientSecret ?? fhir.PrivateKeyFile),
                ("Fhir:RecordNumberSystem", fhir.RecordNumberSystem),
                ("PublicUrl", settings.PublicUrl)
            );
        }

        yield return Unless(
            oidc.Authority is null
                || (
                    Uri.TryCreate(oidc.Authority, UriKind.Absolute, out var authority)
                    && authority is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }
                ),
            "Oidc:Authority must be a full address, starting with https://."
        );
        yield return Unless(
            fhir.ClientSecret is null || fhir.PrivateKeyFile is null,
            "Set Fhir:ClientSecret or Fhir:PrivateKeyFile, not both."
        );
        yield return KeyFault(fhir.PrivateKeyFile);
        yield return Unless(
            fhir.Resources.All(name => Enum.GetNames<EhrResource>().Contains(name, StringComparer.OrdinalIgnoreCase)),
            $"Fhir:Resources may list only: {string.Join(", ", Enum.GetNames<EhrResource>())}."
        );
        yield return Url("Fhir:PushUrl", fhir.PushUrl);
        yield return Url("Fhir:TokenUrl", fhir.TokenUrl);
        yield return Url("Webhooks:ScreeningsUrl", settings.Webhooks.ScreeningsUrl);
    }

    private static IEnumerable<string?> Backup(BackupSettings backup)
    {
        yield return Unless(
            backup.Folder is null || (Path.IsPathFullyQualified(backup.Folder) && !backup.Folder.Contains('\0')),
            "Backup:Folder must be a full path, such as /var/backups/phqbot."
        );
        yield return Unless(
            backup.Passphrase is null or { Length: >= BackupSettings.ShortestPassphrase },
            $"Backup:Passphrase must have at least {BackupSettings.ShortestPassphrase} characters."
        );
    }

    private static IEnumerable<string?> Amounts(AppSettings settings)
    {
        (string Key, double? Value, double Most)[] amounts =
        [
            ("Screening:ExpiryDays", settings.Screening.ExpiryDays, 365),
            ("CheckIns:ReminderDays", settings.CheckIns.ReminderDays, 365),
            ("Visits:DaysBefore", settings.Visits.DaysBefore, 60),
            ("Visits:RecentDays", settings.Visits.RecentDays, 365),
            ("Visits:PollMinutes", settings.Visits.PollMinutes, 1440),
            ("Sms:SegmentsPerSecond", settings.Sms.SegmentsPerSecond, 1e9),
            ("Sms:DailyCap", settings.Sms.DailyCap, 1e9),
            ("Alerts:AcuteMinutes", settings.Alerts.AcuteMinutes, 10_080),
            ("Alerts:InboxHours", settings.Alerts.InboxHours, 168),
            ("Alerts:HighMinutes", settings.Alerts.HighMinutes, 10_080),
            ("Alerts:ReviewWorkingDays", settings.Alerts.ReviewWorkingDays, 365),
            ("Alerts:AcuteReminderMinutes", settings.Alerts.AcuteReminderMinutes, 10_080),
            ("Alerts:HighReminderMinutes", settings.Alerts.HighReminderMinutes, 10_080),
            ("Alerts:PositiveResultDays", settings.Alerts.PositiveResultDays, 365),
            ("Alerts:FollowUpHours", settings.Alerts.FollowUpHours, 2160),
            ("Mail:Port", settings.Mail.Port, 65_535),
            ("Staff:IdleMinutes", settings.Staff.IdleMinutes, 10_080),
            ("Backup:Keep", settings.Backup.Keep, 10_000),
            ("Retention:TranscriptDays", settings.Retention.TranscriptDays, 36_500),
            ("Retention:AnonymousChatDays", settings.Retention.AnonymousChatDays, 36_500),
            ("RateLimits:ChatsPerMinute", settings.RateLimits.ChatsPerMinute, 1e9),
            ("RateLimits:MessagesPerMinute", settings.RateLimits.MessagesPerMinute, 1e9),
            ("RateLimits:SignInsPerMinute", settings.RateLimits.SignInsPerMinute, 1e9),
        ];
        return amounts
            .Select(amount =>
                Unless(
                    amount.Value is null || (amount.Value > 0 && amount.Value <= amount.Most),
                    $"{amount.Key} must be above 0 and at most {amount.Most:N0}."
                )
            )
            .Append(
                Unless(settings.Sms.MinReplySeconds is >= 0 and <= 3600, "Sms:MinReplySeconds must be from 0 to 3,600.")
            )
            .Concat(
                amounts
                    .Where(amount =>
                        amount.Key.EndsWith("Minutes", StringComparison.Ordinal)
                        || amount.Key is "Sms:SegmentsPerSecond"
                    )
                    .Select(amount =>
                        Unless(amount.Value is not (> 0 and < 0.001), $"{amount.Key} must be at least 0.001.")
                    )
            );
    }

    private static string? KeyFault(string? file)
    {
        try
        {
            _ = file is null ? null : EhrKey.Read(file, null);
            return null;
        }
        catch (UserException fault)
        {
            return fault.Message;
        }
    }

    private static bool IsEmail(string address) =>
        MailboxAddress.TryParse(address, out var mailbox) && mailbox.Domain != "";

    private static string? Needs(string feature, params (string Key, string? Value)[] keys) =>
        Unless(
            keys.All(key => key.Value is not null),
            $"{feature} is half set up. Also set: {string.Join(", ", keys.Where(key => key.Value is null).Select(key => key.Key))}."
        );

    private static string? Url(string key, string? value) =>
        Unless(
            value is null || (Uri.TryCreate(value, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"),
            $"{key} must be a full address, starting with https://."
        );

    private static string? Unless(bool holds, string fault) => holds ? null : fault;
}
