using System.Text.Json;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;

namespace PhqBot.Features.Screenings;

/// <summary>Queues a finished screening for the clinic's webhook and its EHR.</summary>
internal sealed class ScreeningPublisher(AppSettings settings, TimeProvider clock)
{
    public void Publish(ClinicDb db, Screening screening)
    {
        if (settings.Webhooks.ScreeningsUrl is not null)
        {
            // A lane each, so that one screening that is refused holds up no other.
            db.Send(
                new(clock.GetUtcNow())
                {
                    Carrier = Carrier.Webhook,
                    Address = WebhookNames.Screenings,
                    Lane = $"{WebhookNames.Screenings}:{screening.Id:N}",
                    Label = "the screenings webhook",
                    Body = JsonSerializer.Serialize(
                        new { type = "screening.completed", screening = ScreeningView.Of(screening) },
                        WireFormat.Json
                    ),
                    PatientId = screening.PatientId,
                }
            );
        }

        if (settings.Fhir.PushUrl is not null && screening.PatientId is not null)
        {
            EhrQueue.Add(db, screening, clock.GetUtcNow());
        }
    }
}
