using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Api;

/// <param name="By">The clinician who is acting.</param>
/// <param name="FollowUpHours">Sets a further follow-up, this many hours on.</param>
internal sealed record Closure(
    string? By,
    FollowUpAction? Action,
    string? Note = null,
    AssessmentDetails? Assessment = null,
    int? FollowUpHours = null
);

internal static class FollowUpRoutes
{
    public static void MapFollowUps(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("/follow-ups").WithTags("Follow-ups");
        routes.MapGet("", ListAsync).WithSummary("List follow-ups");
        routes
            .MapGet("/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<FollowUp, FollowUpView>(id, FollowUpView.Of, followUp => followUp.PatientId)
            )
            .WithSummary("Get a follow-up");
        routes.MapPost("/{id:guid}/close", CloseAsync).WithSummary("Close a follow-up with what was done");
    }

    private static Task<Page<FollowUpView>> ListAsync(
        [AsParameters] ApiCall call,
        [AsParameters] Paging paging,
        Guid? patientId,
        Guid? alertId,
        string? status
    )
    {
        var wanted = ApiCall.Filter<FollowUpStatus>("status", status);
        return call.ListAsync(
            paging,
            db =>
                db.FollowUps.Where(followUp =>
                    (patientId == null || followUp.PatientId == patientId)
                    && (alertId == null || followUp.AlertId == alertId)
                    && (wanted != FollowUpStatus.Open || followUp.DoneAt == null)
                    && (wanted != FollowUpStatus.Done || followUp.DoneAt != null)
                ),
            FollowUpView.Of,
            patientId
        );
    }

    private static Task<FollowUpView> CloseAsync(
        [AsParameters] ApiCall call,
        FollowUpTracker followUps,
        Guid id,
        Closure body
    ) =>
        call.Database.WriteAsync(async db =>
        {
            var followUp = await db.FollowUps.GetAsync(id);
            var closing = new FollowUpClosing(body.Action, body.Note, body.Assessment, body.FollowUpHours);
            await followUps.CloseAsync(db, followUp, closing, call.Clinician(body.By));
            call.Audit(db, followUp.PatientId);
            return FollowUpView.Of(followUp);
        });
}
