using System.Text.Json;
using PhqBot.Data.Entities;
using PhqBot.Features.CheckIns;

namespace PhqBot.Edges.Api;

/// <param name="Instruments">In order. Default: those of the patient's program, or the clinic's walk-in instrument.</param>
internal sealed record CheckInRequest(string[]? Instruments = null, bool? Gated = null, bool IgnoreQuietHours = false);

internal static class CheckInRoutes
{
    public static void MapPrograms(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("/programs").WithTags("Programs");
        routes
            .MapGet("", ([AsParameters] ApiCall call, [AsParameters] Paging paging) =>
                call.ListAsync(paging, db => db.Programs, ProgramView.Of)
            )
            .WithSummary("List programs");
        routes
            .MapPost("", ([AsParameters] ApiCall call, ProgramEditor programs, ProgramDetails details) =>
                call.CreateAsync<CareProgram, ProgramView>(
                    "programs",
                    details,
                    async db => (await programs.SaveAsync(db, null, details, call.Actor)).Id,
                    ProgramView.Of
                )
            )
            .ProducesValidationProblem()
            .WithSummary("Create a program");
        routes
            .MapGet("/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<CareProgram, ProgramView>(id, ProgramView.Of, _ => null)
            )
            .WithSummary("Get a program");
        routes
            .MapPatch(
                "/{id:guid}",
                ([AsParameters] ApiCall call, ProgramEditor programs, Guid id, JsonElement changes) =>
                    call.Database.WriteAsync(async db =>
                    {
                        var program = await db.Programs.GetAsync(id);
                        return ProgramView.Of(
                            await programs.SaveAsync(
                                db,
                                program,
                                ApiCall.Patch(ProgramDetails.Of(program), changes),
                                call.Actor
                            )
                        );
                    })
            )
            .Accepts<ProgramDetails>("application/json")
            .WithSummary("Change the fields given");
        routes
            .MapDelete("/{id:guid}", async ([AsParameters] ApiCall call, ProgramEditor programs, Guid id) =>
            {
                await call.Database.WriteAsync(async db =>
                    await programs.DeleteAsync(db, await db.Programs.GetAsync(id), call.Actor)
                );
                return TypedResults.NoContent();
            })
            .WithSummary("Delete a program that has no patients");
    }

    public static void MapCheckIns(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("").WithTags("Check-ins");
        routes
            .MapPost(
                "/patients/{id:guid}/check-ins",
                ([AsParameters] ApiCall call, CheckInInviter inviter, Guid id, CheckInRequest? request) =>
                    call.CreateAsync<CheckIn, CheckInView>(
                        "check-ins",
                        request,
                        async db =>
                            (
                                await inviter.SendNowAsync(
                                    db,
                                    await db.Patients.GetAsync(id),
                                    request?.Instruments,
                                    request?.Gated,
                                    request?.IgnoreQuietHours ?? false,
                                    call.Actor
                                )
                            ).Id,
                        CheckInView.Of
                    )
            )
            .ProducesValidationProblem()
            .WithSummary("Invite a patient now")
            .WithDescription(
                "In quiet hours it waits for the morning, unless ignoreQuietHours is set. 409 if the patient cannot be invited or has a check-in open."
            );
        routes
            .MapGet(
                "/check-ins",
                ([AsParameters] ApiCall call, [AsParameters] Paging paging, Guid? patientId, string? status) =>
                {
                    var wanted = ApiCall.Filter<CheckInStatus>("status", status);
                    return call.ListAsync(
                        paging,
                        db =>
                            db.CheckIns.Where(checkIn =>
                                (patientId == null || checkIn.PatientId == patientId)
                                && (wanted == null || checkIn.Status == wanted)
                            ),
                        CheckInView.Of,
                        patientId
                    );
                }
            )
            .WithSummary("List check-ins");
        routes
            .MapGet("/check-ins/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<CheckIn, CheckInView>(id, CheckInView.Of, checkIn => checkIn.PatientId)
            )
            .WithSummary("Get a check-in");
        routes
            .MapPost("/check-ins/{id:guid}/cancel", ([AsParameters] ApiCall call, CheckInInviter inviter, Guid id) =>
                call.Database.WriteAsync(async db =>
                {
                    var checkIn = await db.CheckIns.GetAsync(id);
                    if (checkIn.EndedAt is null)
                    {
                        await inviter.CancelOpenAsync(db, await db.Patients.GetAsync(checkIn.PatientId));
                    }

                    call.Audit(db, checkIn.PatientId);
                    return CheckInView.Of(checkIn);
                })
            )
            .WithSummary("Cancel a check-in, keeping any answers");
    }
}
