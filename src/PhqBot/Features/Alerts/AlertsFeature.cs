using PhqBot.Features.Outbox;

namespace PhqBot.Features.Alerts;

/// <summary>Raises alerts, and tells staff until one of them acknowledges.</summary>
internal static class AlertsFeature
{
    public static void AddAlerts(this IServiceCollection services)
    {
        services.AddSingleton<OnCallRota>();
        services.AddSingleton<RotaEditor>();
        services.AddSingleton<AlertSummarizer>();
        services.AddSingleton<AlertResponder>();
        services.AddSingleton<AlertJournal>();
        services.AddSingleton<FollowUpTimes>();
        services.AddSingleton<FollowUpTracker>();
        services.AddSingleton<ReminderWriter>();
        services.AddSingleton<ResultReminder>();
        services.AddRunning<ReminderScheduler>();
        services.AddSingleton<NoticeRenderer>();
        services.AddSingleton<INoticeRenderer>(parts => parts.GetRequiredService<NoticeRenderer>());
        services.AddSingleton<NoticeWriter>();
        services.AddSingleton<NoticeAcknowledger>();
        services.AddSingleton<StaffTexts>();
        services.AddSingleton<OutageNotifier>();
        services.AddSingleton<SenderFaultWatcher>();
        services.AddSingleton<InboxDigest>();
        services.AddRunning<AlertEscalator>();
    }
}
