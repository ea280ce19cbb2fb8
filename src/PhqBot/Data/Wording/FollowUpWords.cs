using PhqBot.Data.Entities;

namespace PhqBot.Data.Wording;

/// <summary>Assessments and follow-ups in a clinician's words.</summary>
internal static class FollowUpWords
{
    public static string Of(Disposition disposition) =>
        disposition switch
        {
            Disposition.EmergencyEvaluation => "Emergency evaluation",
            Disposition.FurtherEvaluation => "Further evaluation",
            Disposition.NonUrgentFollowUp => "Non-urgent follow-up",
            _ => "Nothing further",
        };

    public static string Of(FollowUpReason reason) =>
        reason switch
        {
            FollowUpReason.AfterAlert => "Check on them after the alert",
            FollowUpReason.NotReached => "Not reached yet: try again",
            _ => "A positive result to act on",
        };

    public static string Of(FollowUpAction action) =>
        action switch
        {
            FollowUpAction.Reached => "Reached them",
            FollowUpAction.StoppedTrying => "Stopped trying to reach them",
            FollowUpAction.Discussed => "Discussed",
            FollowUpAction.AppointmentMade => "Appointment made",
            FollowUpAction.Referred => "Referred",
            FollowUpAction.TreatmentChanged => "Treatment changed",
            FollowUpAction.NoChangeNeeded => "No change needed",
            _ => "Dealt with in an alert",
        };

    /// <summary>Only what the clinician said: a part left out is not reported as a no.</summary>
    public static string Of(Assessment assessment)
    {
        (string Label, string? Value)[] parts =
        [
            ("Risk", assessment.RiskLevel?.Name()),
            ("Disposition", assessment.Disposition is { } disposition ? Of(disposition).ToLowerInvariant() : null),
            ("Safety plan made", YesOrNo(assessment.SafetyPlanMade)),
            ("Means discussed", YesOrNo(assessment.MeansDiscussed)),
            ("Reasoning", assessment.Reasoning?.TrimEnd('.')),
        ];
        return string.Join(
            ' ',
            parts.Where(part => part.Value is not null).Select(part => $"{part.Label}: {part.Value}.")
        );
    }

    private static string? YesOrNo(bool? answer) =>
        answer switch
        {
            true => "yes",
            false => "no",
            null => null,
        };
}
