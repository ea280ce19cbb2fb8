namespace PhqBot.Data.Entities;

/// <summary>What a group of patients is asked, and how often.</summary>
internal sealed class CareProgram
{
    public Guid Id { get; init; } = Ids.New();

    public string Name { get; set; } = "";

    /// <summary>In the order asked, in one sitting.</summary>
    public string[] Instruments { get; set; } = [];

    public bool Gated { get; set; }

    public Cadence Cadence { get; set; }

    public int Weeks { get; set; }
}
