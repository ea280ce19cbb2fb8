namespace PhqBot.Entry.Cli.Demo;

/// <summary>A made-up patient, and how their scores will go.</summary>
/// <param name="From">About their first PHQ-9 total.</param>
/// <param name="To">About their last.</param>
/// <param name="SilentWeeks">For how many of the latest weeks they have not answered.</param>
internal sealed record DemoPatient(string Name, string Language, int Weeks, int From, int To, int SilentWeeks = 0)
{
    public static IReadOnlyList<DemoPatient> All { get; } =
    [
        new("Amara Lindqvist", "en", 26, 21, 4),
        new("Beatriz Quiroga", "es", 25, 17, 7),
        new("Caleb Thornbury", "en", 23, 15, 17),
        new("Dolores Ibarrola", "es", 21, 13, 3),
        new("Evan Marchetti", "en", 19, 18, 13, SilentWeeks: 6),
        new("Farah Whitcombe", "en", 17, 12, 5),
        new("Gustavo Peñaloza", "es", 13, 14, 12, SilentWeeks: 3),
        new("Hana Vasquez-Oda", "en", 11, 8, 3),
        new("Isaiah Brennholt", "en", 9, 19, 9),
        new("Josefina Arreguín", "es", 7, 11, 18),
        new("Kenji Holloway", "en", 5, 16, 12),
        new("Lena Castellane", "en", 1, 14, 14),
    ];

    /// <summary>Their answers to a number of items, so many weeks before today.</summary>
    public int[] Answers(int items, double weeksAgo, Random chance)
    {
        var level = (To + ((From - To) * Math.Pow(weeksAgo / Weeks, 1.3))) / 8.4;
        return
        [
            .. Enumerable
                .Range(0, items)
                .Select(item => item == 8 ? (level > 2 ? 1 : 0) : (int)Math.Clamp(level + chance.NextDouble(), 0, 3)),
        ];
    }
}
