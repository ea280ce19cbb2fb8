using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using PhqBot.Data.Entities;
using PhqBot.Features.CheckIns;
using PhqBot.Features.Patients;

namespace PhqBot.Edges.Api;

internal static class PatientRoutes
{
    public static void MapPatients(this RouteGroupBuilder api)
    {
        var patients = api.MapGroup("/patients").WithTags("Patients");
        patients
            .MapGet("", ([AsParameters] ApiCall call, [AsParameters] Paging paging, string? externalId) =>
                call.ListAsync(
                    paging,
                    db => db.Patients.Where(patient => externalId == null || patient.ExternalId == externalId),
                    PatientView.Of
                )
            )
            .WithSummary("List patients");
        patients
            .MapPost("", ([AsParameters] ApiCall call, Enrolment enrolment, PatientDetails details) =>
                call.CreateAsync<Patient, PatientView>(
                    "patients",
                    details,
                    async db => (await enrolment.CreateAsync(db, details, call.Actor)).Id,
                    PatientView.Of
                )
            )
            .ProducesValidationProblem()
            .WithSummary("Enrol a patient")
            .WithDescription(
                "Setting smsConsent states that the patient agreed to texts and was told that they are not encrypted. A record number that is taken gives 409."
            );
        patients
            .MapGet("/{id:guid}", ([AsParameters] ApiCall call, Guid id) =>
                call.GetAsync<Patient, PatientView>(id, PatientView.Of, patient => patient.Id)
            )
            .WithSummary("Get a patient");
        patients
            .MapPatch("/{id:guid}", ([AsParameters] ApiCall call, Enrolment enrolment, Guid id, JsonElement changes) =>
                ChangeAsync(call, id, (db, patient) =>
                    enrolment.EditAsync(db, patient, Patched(patient, changes), call.Actor)
                )
            )
            .Accepts<PatientDetails>("application/json")
            .ProducesValidationProblem()
            .WithSummary("Change the fields given")
            .WithDescription(
                "A request that changes phone also clears smsConsent, unless it sets that too. So it is with email and emailConsent."
            );
        foreach (
            var (verb, status) in new[]
            {
                ("Pause", PatientStatus.Paused),
                ("Resume", PatientStatus.Active),
                ("Discharge", PatientStatus.Discharged),
            }
        )
        {
            patients
                .MapPost(
                    $"/{{id:guid}}/{verb.ToLowerInvariant()}",
                    ([AsParameters] ApiCall call, Enrolment enrolment, Guid id) =>
                        ChangeAsync(call, id, (db, patient) =>
                            enrolment.SetStatusAsync(db, patient, status, call.Actor)
                        )
                )
                .WithSummary($"{verb} a patient");
        }

        patients.MapGet("/{id:guid}/export", ExportAsync).WithSummary("Everything stored about a patient");
        patients
            .MapDelete("/{id:guid}", EraseAsync)
            .WithSummary("Erase a patient for good")
            .WithDescription("Refused with 409 while they have an unresolved alert.");
        api.MapGet("/clinicians", ([AsParameters] ApiCall call, [AsParameters] Paging paging) =>
                call.ListAsync(
                    paging,
                    db => db.Users.Where(member => !member.Disabled && member.Role != Role.FrontDesk),
                    member => new ClinicianView(member.Id, member.Name, member.Email)
                )
            )
            .WithTags("Patients")
            .WithSummary("List the staff that a patient can be assigned to");
    }

    /// <summary>Consent was for the old number or address, so a new one has it only if the request says so.</summary>
    private static PatientDetails Patched(Patient patient, JsonElement changes)
    {
        var details = ApiCall.Patch(PatientDetails.Of(patient), changes);
        var isSameEmail = string.Equals(details.Email?.Trim(), patient.Email, StringComparison.OrdinalIgnoreCase);

        // A nightly sync would otherwise undo the patient's own choice.
        if (isSameEmail && details.EmailConsent && EmailOptOut.WasUsedBy(patient))
        {
            throw RefusalException.Conflict(
                "The patient stopped these e-mails. Only staff can record a new consent, on the patient's page.",
                "emailConsent"
            );
        }

        var kept = details with
        {
            SmsConsent = details.SmsConsent && details.Phone == patient.Phone,
            EmailConsent = details.EmailConsent && isSameEmail,
        };
        return ApiCall.Patch(kept, changes);
    }

    private static Task<PatientView> ChangeAsync(ApiCall call, Guid id, Func<ClinicDb, Patient, Task> change) =>
        call.Database.WriteAsync(async db =>
        {
            var patient = await db.Patients.GetAsync(id);
            await change(db, patient);
            call.Audit(db, id);
            return PatientView.Of(patient);
        });

    private static async Task<PatientFile> ExportAsync([AsParameters] ApiCall call, Guid id)
    {
        var file = await call.Database.ReadAsync(async db =>
            await PatientFile.LoadAsync(db, await db.Patients.GetAsync(id))
        );
        await call.AuditAsync(id);
        return file;
    }

    private static async Task<NoContent> EraseAsync([AsParameters] ApiCall call, PatientEraser erasure, Guid id)
    {
        await call.Database.WriteAsync(async db =>
            await erasure.EraseAsync(db, await db.Patients.GetAsync(id), call.Actor)
        );
        await call.Database.ScrubAsync();
        return TypedResults.NoContent();
    }
}
