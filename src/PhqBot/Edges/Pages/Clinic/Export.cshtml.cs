using Microsoft.AspNetCore.Mvc;
using PhqBot.Edges.Files;

namespace PhqBot.Edges.Pages.Clinic;

internal sealed class ExportModel(ScreeningExport export) : StaffPage
{
    [BindProperty]
    public bool WithoutNames { get; set; }

    public Task<IActionResult> OnPostAsync(DateOnly? from, DateOnly? to) =>
        TryAsync(async () =>
        {
            var request = new ExportRequest(from, to, WithoutNames);

            // Only once the first bytes go, so that a refusal or a fault before then is shown and not saved as the file.
            Response.OnStarting(() =>
            {
                if (Response.ContentType is null)
                {
                    Response.ContentType = "text/csv; charset=utf-8";
                    Response.Headers.ContentDisposition =
                        $"attachment; filename=screenings-{Daytime.DateIn(Now, Settings.Clinic.Zone.Id):O}.csv";
                }

                return Task.CompletedTask;
            });
            await export
                .From(Database)
                .WriteAsync(Response.Body, request, Me.Name, byteOrderMark: true, HttpContext.RequestAborted);
            return new EmptyResult();
        });
}
