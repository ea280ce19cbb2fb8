using PhqBot.Edges.Checks;

namespace PhqBot.Edges.Pages.Clinic.Admin.Setup;

internal sealed class ChecklistModel(Checkup checkup) : StaffPage
{
    private CheckLine[] _lines = [];

    /// <summary>The first step that is not done.</summary>
    public SetupStep? Next => SetupSteps.All.FirstOrDefault(step => LineOf(step).Verdict != Verdict.Ok);

    public IEnumerable<CheckLine> OtherLines =>
        _lines.Where(line => SetupSteps.All.All(step => step.Subject != line.Subject));

    public CheckLine LineOf(SetupStep step) => _lines.Single(line => line.Subject == step.Subject);

    public async Task OnGetAsync() => _lines = await checkup.RunAsync();
}
