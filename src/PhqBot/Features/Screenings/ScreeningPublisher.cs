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
            Queue(
                Carrier.Webhook,
                WebhookNames.Screenings,
                "the screenings webhook",
                JsonSerializer.Serialize(
                    new { type = "screening.completed", screening = ScreeningView.Of(screening) },
                    WireFormat.Json
                )
            );
        }

        if (settings.Fhir.PushUrl is not null && screening.PatientId is not null)
        {
            Queue(Carrier.Fhir, "ehr", "the EHR", screening.Id.ToString());
        }

        void Queue(Carrier carrier, string address, string label, string body)
        {
            // A lane each, so that one screening that is refused holds up no other.
            db.Send(
                new(clock.GetUtcNow())
                {
                    Carrier = carrier,
                    Address = address,
                    Lane = $"{address}:{screening.Id:N}",
                    Label = label,
                    Body = body,
                    PatientId = screening.PatientId,
                }
            );
        }
    }
}
