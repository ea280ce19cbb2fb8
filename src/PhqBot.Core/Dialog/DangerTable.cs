using PhqBot.Core.Understanding;

namespace PhqBot.Core.Dialog;

/// <summary>The alert that each kind of danger raises.</summary>
public static class DangerTable
{
    /// <param name="SaidBy">Graver dangers that say the same and more.</param>
    internal sealed record Row(Danger Danger, Priority Priority, Concern Concern, Danger SaidBy = Danger.None);

    private static readonly Row[] Rows =
    [
        new(Danger.Imminent, Priority.Acute, Concern.AttemptOrIntent),
        new(Danger.Medical, Priority.Acute, Concern.MedicalEmergency),
        new(Danger.OwnLife, Priority.High, Concern.RiskLanguage, SaidBy: Danger.Imminent),
        new(Danger.FromSomeone, Priority.High, Concern.DangerFromSomeone),
        new(Danger.ToSomeone, Priority.High, Concern.DangerToSomeone),
        new(Danger.Indirect, Priority.Review, Concern.RiskLanguage, SaidBy: Danger.Imminent | Danger.OwnLife),
        new(Danger.SomeoneElse, Priority.Review, Concern.SomeoneElseAtRisk),
        new(Danger.Unchecked, Priority.Review, Concern.NotChecked),
    ];

    /// <summary>The priority of the alert that these dangers raise, or null for none.</summary>
    public static Priority? PriorityOf(Danger dangers) => RowsFor(dangers).Max(row => (Priority?)row.Priority);

    internal static IEnumerable<Row> RowsFor(Danger dangers) =>
        Rows.Where(row => dangers.HasFlag(row.Danger) && (dangers & row.SaidBy) == Danger.None);
}
