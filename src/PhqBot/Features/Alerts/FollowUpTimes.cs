using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Alerts;

/// <summary>How long work on an alert may rest before someone is asked about it.</summary>
internal sealed class FollowUpTimes(AppSettings settings, OnCallRota onCall)
{
    /// <summary>Someone who could not be reached is tried again within this many hours, whatever staff choose.</summary>
    public const int MostHoursIfNotReached = 24;

    public const int MostHours = 90 * 24;

    public static readonly string OutOfRange = $"Give the follow-up's hours from 1 to {MostHours:N0}, or 0 for none.";

    /// <summary>When an acknowledged alert, with nothing done since, is next brought up.</summary>
    public DateTimeOffset ReminderAt(Priority priority, DateTimeOffset now) =>
        priority switch
        {
            Priority.Acute => now.AddMinutes(settings.Alerts.AcuteReminderMinutes),
            Priority.High => now.AddMinutes(settings.Alerts.HighReminderMinutes),
            _ => onCall.NextStepAt(priority, now),
        };

    /// <summary>How soon to try again someone who could not be reached.</summary>
    public TimeSpan RetryAfter(Priority priority)
    {
        var hours = priority switch
        {
            Priority.Acute => 1,
            Priority.High => 4,
            _ => MostHoursIfNotReached,
        };
        return TimeSpan.FromHours(Math.Min(hours, settings.Alerts.FollowUpHours));
    }

    /// <summary>How long after resolving the follow-up falls due, or null if there is to be none.</summary>
    /// <param name="chosenHours">Null for the usual time, and 0 for no follow-up.</param>
    /// <exception cref="RefusalException">The choice is out of range, or gives up on someone who was not reached.</exception>
    public TimeSpan? AfterResolving(Alert alert, AlertOutcome outcome, int? chosenHours)
    {
        if (alert.IsTest)
        {
            return null;
        }

        RefusalException.ThrowIfAny(
            (
                "followUpHours",
                outcome != AlertOutcome.NotReached || chosenHours is null or (> 0 and <= MostHoursIfNotReached),
                $"Someone who could not be reached needs a follow-up within {MostHoursIfNotReached} hours."
            ),
            ("followUpHours", chosenHours is null or (>= 0 and <= MostHours), OutOfRange)
        );
        return chosenHours switch
        {
            0 => null,
            { } hours => TimeSpan.FromHours(hours),
            _ when outcome == AlertOutcome.NotReached => RetryAfter(alert.Priority),
            _ when outcome == AlertOutcome.NoRisk || alert.Priority == Priority.Review => null,
            _ => TimeSpan.FromHours(settings.Alerts.FollowUpHours),
        };
    }
}
