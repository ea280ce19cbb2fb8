using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace PhqBot.Data.Entities;

/// <summary>A one-time code that, typed to the bot in Teams, ties that chat to a patient or a staff member.</summary>
internal sealed partial class TeamsLinkCode
{
    public static readonly TimeSpan Life = TimeSpan.FromDays(1);

    [Key]
    public required string Code { get; init; }

    public Guid? PatientId { get; init; }

    public Guid? StaffId { get; init; }

    public DateTimeOffset ExpiresAt { get; init; }

    /// <returns>What the person is to type.</returns>
    public static string Issue(ClinicDb db, Guid? patientId, Guid? staffId, DateTimeOffset now)
    {
        // No vowels, so that it spells nothing, and no characters that look alike.
        var code = RandomNumberGenerator.GetString("BCDFGHJKMNPQRSTVWXZ23456789", 12);
        db.TeamsLinkCodes.Add(
            new()
            {
                Code = code,
                PatientId = patientId,
                StaffId = staffId,
                ExpiresAt = now + Life,
            }
        );
        return $"LINK {code[..4]}-{code[4..8]}-{code[8..]}";
    }

    /// <summary>The code in a message that is a code and nothing else.</summary>
    public static string? In(string text) =>
        Typed().Match(text.Trim().ToUpperInvariant()) is { Success: true } match
            ? string.Concat(match.Groups[1].Captures)
            : null;

    [GeneratedRegex(@"^LINK\s+(?:([A-Z0-9]{4})-?){3}$")]
    private static partial Regex Typed();
}
