using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Pages.Shared;

/// <summary>The positive results that wait, a row for each person: the viewer's own patients first, and then the oldest.</summary>
/// <param name="Count">How many results wait in all.</param>
internal sealed record ResultList(IReadOnlyList<ResultList.Row> Rows, int Count)
{
    public int Shown => Rows.Sum(row => row.Results.Count);

    public static async Task<ResultList> LoadAsync(
        ClinicDb db,
        Guid me,
        InstrumentArchive archive,
        AlertSummarizer summaries
    )
    {
        var open = db.FollowUps.Where(followUp => followUp.DoneAt == null && followUp.AlertId == null);
        var first = open.OrderByDescending(followUp =>
                db.Patients.Any(patient => patient.Id == followUp.PatientId && patient.ClinicianId == me)
            )
            .ThenBy(followUp => followUp.DueAt)
            .ThenBy(followUp => followUp.Id)
            .Take(Pager.Size);
        var results = await ResultToReview.LoadAsync(db, first, archive);
        var patientIds = results.ConvertAll(result => result.FollowUp.PatientId);
        var patients = await db.Patients.Where(patient => patientIds.Contains(patient.Id)).ToListAsync();
        var conversationIds = results.ConvertAll(result => result.Sheet.Screening.ConversationId);
        var conversations = await db.Conversations.Where(known => conversationIds.Contains(known.Id)).ToListAsync();
        var rows = results
            .GroupBy(result => result.FollowUp.PatientId ?? result.Sheet.Screening.Id)
            .Select(own =>
            {
                var patient = patients.Find(known => known.Id == own.Key);
                var conversation = conversations.Find(known => known.Id == own.First().Sheet.Screening.ConversationId);
                return new Row(summaries.Who(patient, conversation), patient?.Id, patient?.ClinicianId, [.. own]);
            });
        return new([.. rows], await open.CountAsync());
    }

    internal sealed record Row(string Who, Guid? PatientId, Guid? ClinicianId, IReadOnlyList<ResultToReview> Results);
}
