using System.Text.RegularExpressions;
using PhqBot.Common.Settings;
using PhqBot.Edges.Checks;

namespace PhqBot.Edges.Pages.Clinic.Admin.Setup;

/// <summary>The checklist, in the order in which one step needs another. A setting listed here must be one that <see cref="AppSettings.Adopt"/> takes.</summary>
internal static partial class SetupSteps
{
    public const string Path = "/clinic/admin/setup";

    public static IReadOnlyList<SetupStep> All { get; } =
    [
        new(
            "clinic",
            "Clinic details",
            Subjects.Clinic,
            "Patients see these, and the time zone decides when they may be texted.",
            [
                new("Clinic:Name", "Clinic name", "It heads the chat, and tells patients who is texting."),
                new("Clinic:Phone", "Clinic phone", "Where patients can reach a person."),
                new("Clinic:Country", "Country") { Choices = (_, _) => SetupChoices.Countries() },
                new("Clinic:TimeZone", "Time zone") { Choices = (settings, _) => SetupChoices.Zones(settings) },
                new("Clinic:Hours", "Opening hours", "Such as Mon-Fri 08:00-17:00; Sat 09:00-12:00"),
            ]
        ),
        new(
            "crisis",
            "Crisis numbers",
            Subjects.Crisis,
            "Patients are given these at any sign of risk.",
            [new("Crisis:Region", "Crisis region") { Choices = (_, catalog) => SetupChoices.Regions(catalog) }]
        ),
        new(
            "address",
            "Web address",
            Subjects.PublicUrl,
            "Links in texts and alerts lead here, and Twilio delivers replies to it.",
            [
                new(
                    "PublicUrl",
                    "Public address",
                    "Such as https://screen.example.org. Have it working first: staff must sign in through it from then on."
                )
                {
                    Mend = (typed, _) => WithScheme(typed),
                },
                new(
                    "Proxy:Trusted",
                    "Proxy addresses",
                    "One a line; 127.0.0.1 for a proxy on this machine. Without it, all visitors share one rate limit."
                ),
            ]
        ),
        new(
            "mail",
            "E-mail",
            Subjects.Mail,
            "For alerts, invitations to staff and forgotten passwords.",
            [
                new("Mail:Host", "Mail server", "Such as smtp.example.org"),
                new("Mail:Port", "Port", "Usually 587, or 465."),
                new("Mail:From", "From address"),
                new("Mail:User", "Mail user name", "Leave it and the password empty if the server needs none."),
                new("Mail:Password", "Mail password"),
                new(
                    "Mail:TenantId",
                    "Microsoft 365 tenant ID",
                    "Microsoft 365 takes these three in place of a password. The manual says how to register the app."
                )
                {
                    IsRare = true,
                },
                new("Mail:ClientId", "Microsoft 365 client ID") { IsRare = true },
                new("Mail:ClientSecret", "Microsoft 365 client secret") { IsRare = true },
                new("Mail:AllowUnencrypted", "Send without encryption", "Only for a relay on a network that you trust.")
                {
                    IsRare = true,
                },
            ]
        )
        {
            RareHeading = "Microsoft 365, or a relay",
        },
        new(
            "twilio",
            "Texts",
            Subjects.Twilio,
            "Check-ins and alerts go by text through your Twilio account. Save the clinic's name and the web address first.",
            [
                new("Twilio:AccountSid", "Account SID", "On the Twilio console's first page. It begins with AC."),
                new("Twilio:AuthToken", "Auth token"),
                new("Twilio:From", "Twilio number") { Mend = FullNumber },
                new("Twilio:MessagingServiceSid", "Messaging Service SID", "In place of a number. It begins with MG.")
                {
                    IsRare = true,
                },
                new(
                    "Twilio:ApiKeySid",
                    "API key SID",
                    "To send with a key. The auth token is still needed, to prove what Twilio sends here."
                )
                {
                    IsRare = true,
                },
                new("Twilio:ApiKeySecret", "API key secret") { IsRare = true },
                new(
                    "Twilio:CallFrom",
                    "Number to ring from",
                    "Needed for calls only if there is no “Twilio number” above."
                )
                {
                    Mend = FullNumber,
                    IsRare = true,
                },
            ]
        ),
        new(
            "on-call",
            "Who is on call",
            Subjects.OnCall,
            "These are told of every alert, besides whoever is on call.",
            [
                new("Alerts:Email", "Shared mailboxes", "One a line."),
                new("Alerts:Sms", "Shared mobile numbers", "One a line."),
                new("Alerts:Call", "Numbers to ring", "For acute alerts, such as an answering service. One a line."),
                new("Alerts:TeamsWorkflowUrl", "Teams workflow address") { IsRare = true },
                new("Alerts:WebhookUrl", "Webhook address") { IsRare = true },
                new(
                    "Alerts:HeartbeatUrl",
                    "Heartbeat address",
                    "An outside monitor. It is called each minute while alerts can be delivered."
                )
                {
                    IsRare = true,
                },
                new(
                    "Alerts:OnCallAfterHours",
                    "Someone answers while the clinic is closed",
                    "Patients are then told so. Tick it only if it is true every night."
                ),
                new("Alerts:Protocol", "Your steps for an alert", "A few lines, shown on every alert.")
                {
                    IsProse = true,
                },
            ]
        )
        {
            RareHeading = "Teams and other programs",
            LeadsWithPanel = true,
        },
        new(
            "website",
            "Your website",
            Subjects.Website,
            "One line adds the chat to your own site. It works only on the sites listed here.",
            [
                new(
                    "WebChat:AllowedOrigins",
                    "Allowed sites",
                    "One a line, such as https://www.example.org. With and without www are different sites."
                )
                {
                    Mend = (typed, _) => SiteOf(typed),
                },
            ]
        ),
        new(
            "backup",
            "Backups",
            Subjects.Backup,
            "A backup is made once a day. Have the folder copied to another machine.",
            [
                new(
                    "Backup:Folder",
                    "Backup folder",
                    "A folder on the server that PhqBot may write to, such as /var/backups/phqbot"
                ),
                new("Backup:Time", "Time of day"),
                new("Backup:Keep", "Backups to keep"),
                new(
                    "Backup:Passphrase",
                    "Passphrase",
                    "It encrypts them. Keep a copy elsewhere: nothing can be restored without it."
                )
                {
                    IsTypedTwice = true,
                },
            ]
        ),
        new(
            "access",
            "Staff access",
            Subjects.Access,
            "A security review will ask about these. Each holds at once, for people who are signed in too.",
            [
                new(
                    "Staff:RequireMultiFactor",
                    "Require more than a password",
                    "Everyone must add a passkey or an authenticator app before they can go on, starting with you."
                ),
                new(
                    "Staff:OwnPatientsOnly",
                    "Limit clinicians to their own patients",
                    "They also see alerts that reach them, and can open any record in an emergency."
                ),
                new(
                    "Staff:ExportNeedsPermission",
                    "Make export a separate permission",
                    "Nobody can export until you tick “May export” on their staff page."
                ),
                new(
                    "Staff:SsoIsMultiFactor",
                    "Our single sign-on asks for a second factor",
                    "PhqBot then asks for none of its own. It cannot check that this is so."
                )
                {
                    IsRare = true,
                },
            ]
        )
        {
            RareHeading = "Single sign-on",
        },
    ];

    private static IEnumerable<SettingField> Fields => All.SelectMany(step => step.Fields);

    /// <summary>The rules and the checks name settings by their keys. This gives them the labels that the checklist shows.</summary>
    public static string InWords(string text) =>
        Key()
            .Replace(text, key =>
                Fields.FirstOrDefault(known => known.Key == key.Value) is { } named ? $"“{named.Label}”" : key.Value
            );

    public static IEnumerable<string> KeysIn(string text) => Key().Matches(text).Select(key => key.Value);

    private static string FullNumber(string typed, AppSettings settings) =>
        Phones.Parse(typed, settings.Clinic.Country) ?? typed;

    private static string WithScheme(string typed) =>
        typed.Contains("://", StringComparison.Ordinal) ? typed : $"https://{typed}";

    /// <summary>People paste the address of a page.</summary>
    private static string SiteOf(string typed) =>
        Uri.TryCreate(WithScheme(typed), UriKind.Absolute, out var url)
            ? Origin.Of(url.GetLeftPart(UriPartial.Authority)) ?? typed
            : typed;

    [GeneratedRegex(@"\b(PublicUrl|[A-Z][A-Za-z]+:[A-Z][A-Za-z]+)\b")]
    private static partial Regex Key();
}
