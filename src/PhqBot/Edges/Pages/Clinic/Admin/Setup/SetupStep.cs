namespace PhqBot.Edges.Pages.Clinic.Admin.Setup;

/// <summary>One page of the checklist.</summary>
/// <param name="Id">The last part of its address. The partial view <c>Steps/ID</c> holds its test.</param>
/// <param name="Subject">The check that says whether it is done.</param>
internal sealed record SetupStep(
    string Id,
    string Title,
    string Subject,
    string Purpose,
    IReadOnlyList<SettingField> Fields
)
{
    /// <summary>What the folded settings are for.</summary>
    public string RareHeading { get; init; } = "More";

    /// <summary>Its partial view is the main thing to do, and so comes before the settings.</summary>
    public bool LeadsWithPanel { get; init; }

    public string Path => $"{SetupSteps.Path}/{Id}";
}
