namespace PhqBot.Common.Settings;

/// <summary>What the outbox calls each of the webhooks in the settings, since a URL may hold a secret.</summary>
internal static class WebhookNames
{
    public const string Alerts = "webhook";
    public const string TeamsWorkflow = "teams-workflow";
    public const string Screenings = "screenings-webhook";
}
