using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using PhqBot.Data.Visibility;
using PhqBot.Features.Staff;

namespace PhqBot.Edges.Pages.Access;

/// <summary>
/// Keeps a page to the records that its member may see. Its reads go through <see cref="VisibleTo"/>. Its writes must see
/// every row to keep the clinic's rules, so a request that names a hidden record, anywhere, is stopped before it runs.
/// </summary>
internal sealed class RecordGuard(Database database, TimeProvider clock) : IAsyncPageFilter
{
    public static Database VisibleTo(HttpContext context) =>
        context.Features.Get<Database>() ?? context.RequestServices.GetRequiredService<Database>();

    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var http = context.HttpContext;
        if (await ViewerAsync(http.Rights()) is { } viewer)
        {
            http.Features.Set(database.SeenBy(viewer));
            if (await HiddenPatientAsync(http) is { } patientId)
            {
                await TurnAway(http, patientId).ExecuteAsync(http);
                context.Result = new EmptyResult();
                return;
            }
        }

        await next();
    }

    private static IResult TurnAway(HttpContext http, Guid patientId) =>
        HttpMethods.IsGet(http.Request.Method)
            ? Results.LocalRedirect(
                "/clinic/emergency"
                    + new QueryBuilder { { "patient", $"{patientId}" }, { "next", http.Request.Path.Value! } }
            )
            : AccessDenial.Refusal(http, "Nothing was changed, because this patient's record is not open to you.");

    private static IEnumerable<Guid> IdsIn(HttpRequest request)
    {
        var fields = request.HasFormContentType ? request.Query.Concat(request.Form) : request.Query;
        return request
            .RouteValues.Values.Select(value => $"{value}")
            .Concat(fields.SelectMany(field => field.Value))
            .Select(text => Guid.TryParse(text, out var id) ? id : (Guid?)null)
            .OfType<Guid>()
            .Distinct();
    }

    /// <summary>The patient of the record with this id, whatever its kind. Empty if there is no such record.</summary>
    private static Task<List<Guid?>> OwnerOfAsync(Database source, Guid id) =>
        source.ReadAsync(db =>
            db.Patients.Where(row => row.Id == id)
                .Select(row => (Guid?)row.Id)
                .Concat(db.Alerts.Where(row => row.Id == id).Select(row => row.PatientId))
                .Concat(db.Screenings.Where(row => row.Id == id).Select(row => row.PatientId))
                .Concat(db.Conversations.Where(row => row.Id == id).Select(row => row.PatientId))
                .Concat(db.FollowUps.Where(row => row.Id == id).Select(row => row.PatientId))
                .Concat(db.CheckIns.Where(row => row.Id == id).Select(row => (Guid?)row.PatientId))
                .Concat(db.Appointments.Where(row => row.Id == id).Select(row => (Guid?)row.PatientId))
                .ToListAsync()
        );

    private async Task<Viewer?> ViewerAsync(StaffRights? rights) =>
        rights switch
        {
            { Member.IsClinical: false } => Viewer.FrontDesk(rights.Member),
            { SeesOwnPatientsOnly: true } => await database.ReadAsync(db =>
                Viewer.ClinicianAsync(db, rights.Member, clock.GetUtcNow())
            ),
            _ => null,
        };

    private async Task<Guid?> HiddenPatientAsync(HttpContext http)
    {
        // The way in has to name the patient whom it opens.
        if (http.Request.Path == "/clinic/emergency")
        {
            return null;
        }

        foreach (var id in IdsIn(http.Request))
        {
            if (await OwnerOfAsync(VisibleTo(http), id) is [] && await OwnerOfAsync(database, id) is [var owner, ..])
            {
                return owner ?? Guid.Empty;
            }
        }

        return null;
    }
}
