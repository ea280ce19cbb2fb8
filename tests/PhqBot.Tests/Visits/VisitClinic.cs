using System.Text.Json.Nodes;

namespace PhqBot.Tests.Visits;

internal static class VisitClinic
{
    /// <summary>Books a visit so many hours after the test's start, or moves the one with this id.</summary>
    public static Task<JsonNode> BookAsync(this TestClinic clinic, Guid patientId, double hours, string id = "A-1") =>
        clinic.CallAsync(
            "appointments",
            new
            {
                patientId,
                externalId = id,
                startsAt = TestClinic.Start.AddHours(hours).ToOffset(TimeSpan.FromHours(-5)),
            }
        );

    public static Task<JsonNode> CancelAsync(this TestClinic clinic, JsonNode visit) =>
        clinic.CallAsync($"appointments/{visit["id"]}/cancel", new { });

    public static Task<JsonNode> ChangeAsync(this TestClinic clinic, Guid patientId, object changes) =>
        clinic.CallAsync($"patients/{patientId}", changes, HttpMethod.Patch);

    /// <summary>Enrols a patient with no phone.</summary>
    public static async Task<Guid> EnrolAsAsync(
        this TestClinic clinic,
        string externalId,
        string name = "Dana Whitlock"
    ) => (Guid)(await clinic.CallAsync("patients", new { externalId, name }))["id"]!;

    /// <summary>Lets the hours pass one at a time, as the workers would see them.</summary>
    public static async Task PassHoursAsync(this TestClinic clinic, int hours)
    {
        for (var hour = 0; hour < hours; hour++)
        {
            await clinic.PassAsync(TimeSpan.FromHours(1));
        }
    }

    /// <summary>Every visit as its time in UTC and its status, in order of time.</summary>
    public static async Task<string[]> VisitsAsync(this TestClinic clinic) =>
        [
            .. (await clinic.AllAsync("appointments"))
                .Select(visit => $"{(DateTimeOffset)visit["startsAt"]!:MM-dd HH:mm} {visit["status"]}")
                .Order(StringComparer.Ordinal),
        ];
}
