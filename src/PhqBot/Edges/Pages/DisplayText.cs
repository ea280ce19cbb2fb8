using PhqBot.Core.Dialog;
using PhqBot.Core.Scoring;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Pages;

/// <summary>Values as the staff pages say them.</summary>
internal static class DisplayText
{
    public static string Span(TimeSpan time) =>
        time switch
        {
            { TotalMinutes: < 1 } => "under a minute",
            { TotalHours: < 1 } => $"{time.Minutes} min",
            { TotalHours: < 6 } => $"{time.Hours} h {time.Minutes} min",
            { TotalDays: < 2 } => $"{(int)time.TotalHours} h",
            _ => $"{time.Days} days",
        };

    public static string Hours(TimeSpan time) => time.TotalHours == 1 ? "1 hour" : $"{time.TotalHours:0.##} hours";

    public static string Language(string code) => code == "es" ? "Spanish" : code.ToUpperInvariant();

    public static string Share(int part, int whole) =>
        whole == 0 ? "–" : $"{Math.Round(100.0 * part / whole, MidpointRounding.AwayFromZero)}%";

    public static string Change(int change) =>
        change switch
        {
            > 0 => $"+{change}",
            < 0 => $"−{-change}",
            _ => "0",
        };

    /// <summary><c>week-4</c> is "Week 4".</summary>
    public static string Sentence(string name) => char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    public static string Of(Role role) => Sentence(role.Name());

    public static string Of(Channel channel) =>
        channel switch
        {
            Channel.Web => "Web chat",
            Channel.Sms => "SMS",
            Channel.BotFramework => "Bot Framework",
            Channel.Import => "Imported",
            Channel.Email => "E-mail",
            _ => channel.ToString(),
        };

    public static string Of(InboxReason reason) =>
        reason switch
        {
            InboxReason.Unreadable => "The bot could not read this",
            InboxReason.Attachment => "Sent a picture or file",
            InboxReason.OutsideScreening => "Outside a screening",
            InboxReason.AskedForPerson => "Asked for a person",
            InboxReason.TalkingToStaff => "Reply to staff",
            InboxReason.WrongNumber => "Says that this is a wrong number",
            InboxReason.ReportedDeath => "Says that the patient has died",
            InboxReason.FromAChild => "From a child",
            _ => "Not counted as an answer",
        };

    public static string? Of(Course? course) =>
        course switch
        {
            { IsRemission: true } => "Remission",
            { IsResponse: true } => "Response",
            _ => null,
        };

    public static string Of(CareProgram program) =>
        program.Cadence switch
        {
            Cadence.Once => "once",
            Cadence.Milestones => "intake, 3, 6, 9 and 12 months, and discharge",
            _ => program.Weeks == 1 ? "every week" : $"every {program.Weeks} weeks",
        };

    public static string Instruments(IEnumerable<string> ids) =>
        string.Join(", then ", ids.Select(id => id.ToUpperInvariant()));
}
