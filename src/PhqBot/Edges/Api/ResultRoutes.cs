using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Screenings;

namespace PhqBot.Edges.Api;

internal sealed record Attachment(Guid PatientId);

/// <param name="By">The clinician who is acting. Only a person acknowledges or resolves an alert.</param>
/// <param name="Reasons">The alert's count of reasons as they saw it. If another has joined since, the answer is 409.</param>
internal sealed record Acknowledgement(string? By, int? Reasons = null);

/// <param name="By">The clinician who is acting.</param>
/// <param name="Reasons">The alert's count of reasons as they saw it. If another has joined since, the answer is 409.</param>
/// <param name="FollowUpHours">When the follow-up is due. Leave it out for the usual time; 0 sets none.</param>
internal sealed record Resolution(
    string? By,
    AlertOutcome? Outcome,
    string? Note,
    int? Reasons = null,
    AssessmentDetails? Assessment = null,
    int? FollowUpHours = null
);

/// <summary>Screenings and alerts.</summary>
internal static class ResultRoutes
{
    public static void MapScreenings(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("/screenings").WithTags("Screenings");
        routes
            .MapGet(
                "",
                (
                    [AsParameters] ApiCall call,
                    [AsParameters] Paging paging,
                    Guid? patientId,
                    string? instrument,
                    string? status
                ) =>
                {
                    var wanted = ApiCall.Filter<ScreeningStatus>("status", status);
                    return call.ListAsync(
                        paging,
                        db =>
                            db.Screenings.Where(screening =>
                                (patientId == null || screening.PatientId == patientId)
                                && (instrument == null || screening.Instrument == instrument)
                                && (wanted == null || screening.Status == wanted)
                            ),
                        ScreeningView.Of,
                        patientId
                    );
                }
            )
            .WithSummary("List screenings");
        routes
            .MapGet("/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<Screening, ScreeningView>(id, ScreeningView.Of, screening => screening.PatientId)
            )
            .WithSummary("Get a screening");
        routes
            .MapPost(
                "/{id:guid}/attach",
                ([AsParameters] ApiCall call, ScreeningRecorder screenings, Guid id, Attachment to) =>
                    call.Database.WriteAsync(async db =>
                    {
                        var screening = await db.Screenings.GetAsync(id);
                        await screenings.AttachAsync(
                            db,
                            screening,
                            await db.Patients.FindAsync(to.PatientId)
                                ?? throw RefusalException.Of("patientId", "There is no such patient."),
                            call.Actor
                        );
                        return ScreeningView.Of(screening);
                    })
            )
            .WithSummary("Attach a walk-in screening to a patient");
    }

    public static void MapAlerts(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("/alerts").WithTags("Alerts");
        routes
            .MapGet("", ([AsParameters] ApiCall call, [AsParameters] Paging paging, Guid? patientId, string? status) =>
            {
                var wanted = ApiCall.Filter<AlertStatus>("status", status);
                return call.ListAsync(
                    paging,
                    db =>
                        db.Alerts.Where(alert =>
                            (patientId == null || alert.PatientId == patientId)
                            && (wanted == null || alert.Status == wanted)
                        ),
                    AlertView.Of,
                    patientId
                );
            })
            .WithSummary("List alerts");
        routes
            .MapGet("/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<Alert, AlertView>(id, AlertView.Of, alert => alert.PatientId)
            )
            .WithSummary("Get an alert");
        routes
            .MapGet("/{id:guid}/summary", async ([AsParameters] ApiCall call, AlertSummarizer summaries, Guid id) =>
            {
                var summary = await call.Database.ReadAsync(async db =>
                    await summaries.LoadAsync(db, await db.Alerts.GetAsync(id))
                );
                await call.AuditAsync(summary.Alert.PatientId);
                return AlertSummaryView.Of(summary);
            })
            .WithSummary("Who it is about, how to reach them, and its timeline");
        routes
            .MapPost(
                "/{id:guid}/acknowledge",
                ([AsParameters] ApiCall call, AlertResponder responder, Guid id, Acknowledgement body) =>
                    RespondAsync(call, id, body.By, (db, alert, clinician) =>
                    {
                        responder.Acknowledge(db, alert, clinician, body.Reasons);
                        return Task.CompletedTask;
                    })
            )
            .WithSummary("Acknowledge an alert, which stops its escalation");
        routes
            .MapPost(
                "/{id:guid}/resolve",
                ([AsParameters] ApiCall call, AlertResponder responder, Guid id, Resolution body) =>
                    RespondAsync(call, id, body.By, (db, alert, clinician) =>
                        responder.ResolveAsync(
                            db,
                            alert,
                            new(body.Outcome, body.Note, body.Assessment, body.FollowUpHours),
                            clinician,
                            body.Reasons
                        )
                    )
            )
            .WithSummary("Resolve an alert");
    }

    private static Task<AlertView> RespondAsync(
        ApiCall call,
        Guid id,
        string? by,
        Func<ClinicDb, Alert, Responder, Task> respond
    ) =>
        call.Database.WriteAsync(async db =>
        {
            var alert = await db.Alerts.GetAsync(id);
            await respond(db, alert, call.Clinician(by));
            call.Audit(db, alert.PatientId);
            return AlertView.Of(alert);
        });
}
