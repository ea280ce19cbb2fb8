using Microsoft.AspNetCore.Mvc;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Features.CheckIns;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class ProgramsModel(Catalog catalog, ProgramEditor programs) : StaffPage
{
    private const string Home = "/clinic/admin/programs";

    /// <summary>The program being edited.</summary>
    [FromRoute]
    public Guid? Id { get; set; }

    public IReadOnlyList<CareProgram> All { get; private set; } = [];

    public ProgramDetails Details { get; private set; } = new() { Instruments = ["phq-9", "gad-7"] };

    public IEnumerable<(string, string)> Instruments =>
        [
            ("", "Nothing"),
            .. catalog
                .Instruments.OrderByDescending(instrument => instrument.Items.Count)
                .Select(instrument => (instrument.Id, instrument.Name)),
        ];

    public async Task OnGetAsync()
    {
        await LoadAsync();
        Details = Id is { } id ? ProgramDetails.Of(await Database.ReadAsync(db => db.Programs.GetAsync(id))) : Details;
    }

    public Task<IActionResult> OnPostAsync(
        [Bind(Prefix = "")] ProgramDetails details,
        string? first,
        string? second,
        string? third
    )
    {
        Details = details with { Instruments = [.. new[] { first, second, third }.OfType<string>()] };
        return ChangeAsync(
            "Saved.",
            async db =>
                await programs.SaveAsync(db, Id is { } id ? await db.Programs.GetAsync(id) : null, Details, Me.Name),
            Home
        );
    }

    public Task<IActionResult> OnPostDeleteAsync() =>
        ChangeAsync(
            "Deleted.",
            async db => await programs.DeleteAsync(db, await db.Programs.GetAsync(Id ?? Guid.Empty), Me.Name),
            Home
        );

    protected override async Task LoadAsync() =>
        All = await Database.ReadAsync(db => db.Programs.OrderBy(program => program.Name).ToListAsync());
}
