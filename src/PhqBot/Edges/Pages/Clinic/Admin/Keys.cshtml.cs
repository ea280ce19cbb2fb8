using Microsoft.AspNetCore.Mvc;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Pages.Clinic.Admin;

internal sealed class KeysModel : StaffPage
{
    public IReadOnlyList<ApiKey> Keys { get; private set; } = [];

    public Task OnGetAsync() => LoadAsync();

    public Task<IActionResult> OnPostAsync(string? name, bool readOnly) =>
        TryAsync(async () =>
            Done(
                $"Copy the key now. It is not shown again: {await Database.WriteAsync(db => ApiKey.AddAsync(db, name, readOnly, Me.Name, Now))}"
            )
        );

    public Task<IActionResult> OnPostRevokeAsync(string? key) =>
        ChangeAsync("Revoked.", db => ApiKey.RevokeAsync(db, key ?? "", Me.Name, Now));

    protected override async Task LoadAsync() =>
        Keys = await Database.ReadAsync(db =>
            db.ApiKeys.Where(key => key.RevokedAt == null).OrderBy(key => key.Id).ToListAsync()
        );
}
