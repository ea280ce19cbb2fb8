using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>Whoever is acting on an alert.</summary>
/// <param name="StaffId">Null for someone with no account, such as a clinician named through the API.</param>
internal sealed record Responder(string Name, Guid? StaffId = null)
{
    public static Responder Of(StaffMember member) => new(member.Name, member.Id);
}
