using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>The acute alerts that wait for someone, for the top of every staff page. It names nobody, so it counts other clinicians' patients too.</summary>
/// <param name="FirstId">The one to open first: a patient's before an unknown person's, then the longest waiting.</param>
/// <param name="Newest">When the latest of them began to wait. The page sounds when this moves on.</param>
internal sealed record AcuteBanner(int Count, Guid FirstId, DateTimeOffset Newest, bool IsTest)
{
    public string Words =>
        (IsTest ? "TEST: " : "") + (Count == 1 ? "An acute alert is waiting." : $"{Count} acute alerts are waiting.");

    /// <param name="shownId">The record that the page is about, which needs no banner.</param>
    public static async Task<AcuteBanner?> LoadAsync(ClinicDb db, Guid? shownId)
    {
        var waiting = await db
            .Alerts.IgnoreQueryFilters()
            .Where(alert => alert.Status == AlertStatus.Open && alert.Priority == Priority.Acute && alert.Id != shownId)
            .OrderBy(alert => alert.PatientId == null)
            .ThenBy(alert => alert.WaitingSince)
            .Select(alert => new
            {
                alert.Id,
                alert.WaitingSince,
                alert.IsTest,
            })
            .ToListAsync();
        return waiting.Count == 0
            ? null
            : new(
                waiting.Count,
                waiting[0].Id,
                waiting.Max(alert => alert.WaitingSince),
                waiting.TrueForAll(alert => alert.IsTest)
            );
    }
}
