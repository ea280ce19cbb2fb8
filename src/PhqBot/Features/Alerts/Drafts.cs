using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>One member of staff's unsaved fields on one alert.</summary>
internal sealed class Drafts(Guid alertId, Guid staffId)
{
    // Above the longest note, so that someone who is refused for length can shorten what they wrote.
    private const int Longest = 5 * StaffNote.Longest;

    public Task<Dictionary<string, string>> LoadAsync(ClinicDb db) =>
        Own(db).ToDictionaryAsync(draft => draft.Field, draft => draft.Text);

    /// <summary>An empty field has no draft. Fields that are not named are left as they were.</summary>
    public async Task SaveAsync(ClinicDb db, IReadOnlyDictionary<string, string> fields, DateTimeOffset now)
    {
        await db.Alerts.GetAsync(alertId);
        await DiscardAsync(db, [.. fields.Keys]);
        db.Drafts.AddRange(
            fields
                .Where(field => field.Value != "")
                .Select(field => new Draft
                {
                    AlertId = alertId,
                    StaffId = staffId,
                    Field = field.Key,
                    Text = StorableText.Text(field.Value[..Math.Min(field.Value.Length, Longest)]),
                    SavedAt = now,
                })
        );
    }

    public Task DiscardAsync(ClinicDb db, string[] fields) =>
        Own(db).Where(draft => fields.Contains(draft.Field)).ExecuteDeleteAsync();

    private IQueryable<Draft> Own(ClinicDb db) =>
        db.Drafts.Where(draft => draft.AlertId == alertId && draft.StaffId == staffId);
}
