using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using PhqBot.Data.Entities;
using PhqBot.Edges.Files;
using PhqBot.Features.Visits;

namespace PhqBot.Edges.Api;

/// <param name="ExternalId">Your id for the visit. Posting it again for the same patient moves that visit.</param>
/// <param name="StartsAt">With its offset from UTC, such as <c>2027-01-14T09:30:00-05:00</c>.</param>
internal sealed record AppointmentRequest(Guid? PatientId, string? ExternalId, string? StartsAt);

internal sealed record AppointmentChange(string? StartsAt, AppointmentStatus Status);

internal static class AppointmentRoutes
{
    public static void MapAppointments(this RouteGroupBuilder api)
    {
        var routes = api.MapGroup("/appointments").WithTags("Appointments");
        routes.MapGet("", ListAsync).WithSummary("List appointments");
        routes
            .MapPost("", BookAsync)
            .ProducesValidationProblem()
            .WithSummary("Book a visit, or move the one with this externalId")
            .WithDescription(
                "The patient is invited before it, unless they were screened recently or are invited already."
            );
        routes
            .MapGet("/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<Appointment, AppointmentView>(id, AppointmentView.Of, visit => visit.PatientId)
            )
            .WithSummary("Get an appointment");
        routes
            .MapPatch("/{id:guid}", ChangeAsync)
            .Accepts<AppointmentChange>("application/json")
            .WithSummary("Change the fields given");
        routes.MapPost("/{id:guid}/cancel", CancelAsync).WithSummary("Cancel a visit, and an invitation not yet begun");
    }

    private static Task<Page<AppointmentView>> ListAsync(
        [AsParameters] ApiCall call,
        [AsParameters] Paging paging,
        Guid? patientId,
        string? externalId,
        string? status
    )
    {
        var wanted = ApiCall.Filter<AppointmentStatus>("status", status);
        var id = InputParser.Tidy(externalId);
        return call.ListAsync(
            paging,
            db =>
                db.Appointments.Where(visit =>
                    (patientId == null || visit.PatientId == patientId)
                    && (id == null || visit.ExternalId == id)
                    && (wanted != AppointmentStatus.Booked || visit.CancelledAt == null)
                    && (wanted != AppointmentStatus.Cancelled || visit.CancelledAt != null)
                ),
            AppointmentView.Of,
            patientId
        );
    }

    private static Task<Created<AppointmentView>> BookAsync(
        [AsParameters] ApiCall call,
        AppointmentBook book,
        AppointmentRequest request
    ) =>
        call.CreateAsync<Appointment, AppointmentView>(
            "appointments",
            request,
            async db =>
            {
                var externalId = InputParser.Tidy(request.ExternalId);
                RefusalException.ThrowIfAny(
                    (
                        "patientId",
                        await db.Patients.AnyAsync(patient => patient.Id == request.PatientId),
                        "There is no such patient."
                    ),
                    (
                        "externalId",
                        externalId?.Length <= Booking.LongestId,
                        $"Give your own id for the visit, of up to {Booking.LongestId} characters."
                    )
                );
                var booking = new Booking(request.PatientId!.Value, externalId!, TimeOf(request.StartsAt));
                return (await book.RecordAsync(db, booking, AppointmentSource.Api, call.Actor))!.Id;
            },
            AppointmentView.Of
        );

    private static Task<AppointmentView> ChangeAsync(
        [AsParameters] ApiCall call,
        AppointmentBook book,
        Guid id,
        JsonElement changes
    ) =>
        call.Database.WriteAsync(async db =>
        {
            var visit = await db.Appointments.GetAsync(id);
            var next = ApiCall.Patch(new AppointmentChange($"{visit.StartsAt:O}", visit.Status), changes);
            var isCancelled = next.Status == AppointmentStatus.Cancelled;
            var startsAt = TimeOf(next.StartsAt);
            if (isCancelled && startsAt != visit.StartsAt)
            {
                throw RefusalException.Conflict("A cancelled visit cannot be moved. Also set status to booked.");
            }

            await book.RecordAsync(
                db,
                new(visit.PatientId, visit.ExternalId, startsAt, isCancelled),
                visit.Source,
                call.Actor
            );
            call.Audit(db, visit.PatientId);
            return AppointmentView.Of(visit);
        });

    private static Task<AppointmentView> CancelAsync([AsParameters] ApiCall call, AppointmentBook book, Guid id) =>
        call.Database.WriteAsync(async db =>
        {
            var visit = await db.Appointments.GetAsync(id);
            await book.CancelAsync(db, visit, call.Actor);
            call.Audit(db, visit.PatientId);
            return AppointmentView.Of(visit);
        });

    /// <summary>Read here, because the JSON reader would take a time with no offset to be in the server's own zone.</summary>
    private static DateTimeOffset TimeOf(string? text) =>
        DateCell.Read(new(text ?? "")) is { Date: { } date, Time: { } time, Offset: { } offset }
        && Booking.IsPlausible(date.Year)
            ? new(date, time, offset)
            : throw RefusalException.Of(
                "startsAt",
                "Give the date and time with its offset from UTC, such as 2027-01-14T09:30:00-05:00."
            );
}
